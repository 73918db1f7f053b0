import { type Fields, isError, isRendered, placeholder } from "@trace/core";
import { isObject, isPlain, tagOf } from "./kind.ts";
import { isMatcher } from "./matches.ts";

const MAX_DEPTH = 8;
const MAX_ITEMS = 100;
const MAX_TEXT = 2000;

/** Text on one line, with its control characters as escapes. */
export function showText(text: string): string {
  const more = text.length > MAX_TEXT ? `… ${text.length - MAX_TEXT} more` : "";
  const escaped = (control: string): string =>
    control === "\n" ? "\\n" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.slice(0, MAX_TEXT).replace(/[\p{Cc}\u2028\u2029]/gu, escaped) + more;
}

/** `name=value` for each field. */
export function showFields(fields: Fields): string[] {
  return Object.entries(fields).map(([name, value]) => `${showText(name)}=${show(value)}`);
}

/** A value on one line. The text is the same on every run and runtime, so an error has no stack. Never throws. */
export function show(value: unknown, around: readonly object[] = []): string {
  try {
    if (typeof value === "string" || isRendered(value)) {
      return `"${showText(String(value).replace(/["\\]/g, "\\$&"))}"`;
    }
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value === "function") return `[function ${showText(value.name)}]`;
    if (!isObject(value)) return Object.is(value, -0) ? "-0" : showText(String(value));
    if (around.includes(value)) return "[circular]";
    if (around.length >= MAX_DEPTH) return "…";
    return showObject(value, (inner) => show(inner, [...around, value]));
  } catch (error) {
    return showText(placeholder(error));
  }
}

function showObject(value: Readonly<Record<string, unknown>>, inner: (value: unknown) => string): string {
  if (isMatcher(value)) {
    const { toAsymmetricMatcher = value.toString } = value as { toAsymmetricMatcher?: () => string };
    return showText(toAsymmetricMatcher.call(value));
  }
  const tag = tagOf(value);
  if (tag === "Date") return (value as unknown as Date).toJSON() ?? "Invalid Date";
  if (tag === "RegExp" || tag === "URL") return showText(String(value));
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  if (tag === "Map") {
    const entries = value as unknown as Map<unknown, unknown>;
    return `Map[${list(entries, ([key, item]) => `${inner(key)} => ${inner(item)}`)}]`;
  }
  if (tag === "Set" || (ArrayBuffer.isView(value) && Symbol.iterator in value)) {
    return `${tag}[${list(value as unknown as Iterable<unknown>, inner)}]`;
  }

  const keys = new Set(Object.keys(value));
  if (isError(value)) {
    for (const key of ["cause", "errors"]) if (key in value) keys.add(key);
    for (const key of ["name", "message", "stack"]) keys.delete(key);
  }
  const body = `{${list(keys, (key) => `${showText(key)}: ${inner(value[key])}`)}}`;
  if (isError(value)) return `${showText(value.name)}(${inner(value.message)})${keys.size > 0 ? body : ""}`;
  return isPlain(value) ? body : showText(value.constructor?.name ?? tag) + body;
}

function list<T>(items: Iterable<T>, showItem: (item: T) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return `${shown.join(", ")}, …`;
    shown.push(showItem(item));
  }
  return shown.join(", ");
}
