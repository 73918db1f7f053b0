// A format may hide a secret by changing a property, by changing the text, or just by leaving it out. So an event holds
// only what the finished text shows.
import { adopt } from "../adopt.ts";
import { parseObject } from "../tags.ts";
import { type Info, LEVEL, MESSAGE } from "./internals.ts";

type Fields = Record<string, unknown>;

const DIALECT = { target: "winston", messageKey: "message", errorKey: "error" };

/** Makes an event of a line that every format has been applied to. */
export function adoptInfo(info: Info, severity: number): void {
  const text = withoutColors(info[MESSAGE] ?? info.message);
  // The event has a level and a time of its own.
  const { level: _level, timestamp: _time, ...fields } = parseObject(text) ?? partsOf(text, info);
  const { stack, ...rest } = fields;
  const isError = typeof stack === "string" && fields.error === undefined;
  const shown = isError ? { message: "", ...rest, error: errorOf(stack) } : fields;
  adopt(JSON.stringify(shown), { lastLevel: severity, lastObj: shown }, DIALECT);
}

/** The properties that a text shows. If it says anything more than those, all of it is the message. */
function partsOf(text: string, info: Info): Fields {
  let rest = text;
  function take(part: string | undefined): boolean {
    const isShown = part !== undefined && rest.includes(part);
    if (isShown) rest = rest.replace(part, " ");
    return isShown;
  }
  const parts: Fields = {};
  // The longest come first, since a short value may be part of another.
  const entries = Object.entries({ message: info.message, stack: info.stack, ...info, level: undefined })
    .map(([key, value]) => [key, typeof value === "string" ? withoutColors(value) : value] as const)
    .map(([key, value]) => ({ key, value, json: toJson(value) }))
    .sort((a, b) => (b.json?.length ?? 0) - (a.json?.length ?? 0));
  for (const { key, value, json } of entries) {
    if (take(`"${key}":${json}`) || take(json) || (typeof value === "string" && take(value)))
      parts[key] = value;
  }
  const level = String(info[LEVEL]);
  take(level) || take(level.toUpperCase());
  // A stack trace that is shown in place of the message begins with it.
  if (String(parts.stack ?? "").includes(String(info.message))) parts.message ??= info.message;
  return /[\p{L}\p{N}]/u.test(rest) ? { message: text } : parts;
}

/** winston spreads an error over the line. This is the form that pino gives one. */
function errorOf(stack: string): Fields {
  const [, type = "Error", message = ""] = /^([^:\n]*)(?:: (.*?))?(?:\n\s+at |$)/s.exec(stack) ?? [];
  return { type, message, stack };
}

function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

function withoutColors(value: unknown): string {
  return process.getBuiltinModule("node:util").stripVTControlCharacters(String(value));
}
