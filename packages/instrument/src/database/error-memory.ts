// What traced drivers have failed with. It lets `safeError` know an error of a driver that it has never heard of,
// and a copy of an error's message in any language.
import { ownString } from "@trace/core/text";
import type { CleanParts } from "./error-parts.ts";
import { messageOf, textAt } from "./properties.ts";

interface Memory {
  readonly errors: WeakMap<object, CleanParts>;
  /** The start of each recent message and its description, oldest first. */
  readonly texts: Map<string, string | undefined>;
}

const MAX_TEXTS = 512;
/** A shorter text, such as "timeout", would match the errors of other libraries. */
const MIN_TEXT_LENGTH = 12;
const MAX_TEXT_LENGTH = 64;

const KEY = Symbol.for("@trace/instrument/database-errors");
const globals = globalThis as { [KEY]?: Memory };

/** Shared by every copy of this package. */
function memory(): Memory {
  globals[KEY] ??= { errors: new WeakMap(), texts: new Map() };
  return globals[KEY];
}

/** Notes that a query failed with `error`. */
export function remember(error: unknown, parts: CleanParts): void {
  const { errors, texts } = memory();
  if (Object(error) === error) errors.set(error as object, parts);
  // The message of a failed system call has no value, and reads the same when an HTTP call fails.
  if ("syscall" in parts.fields) return;
  for (const text of [messageOf(error), textAt(error, "detail")]) {
    if (text.length < MIN_TEXT_LENGTH) continue;
    const start = ownString(text.slice(0, MAX_TEXT_LENGTH));
    texts.delete(start);
    texts.set(start, parts.description);
    if (texts.size > MAX_TEXTS) texts.delete(texts.keys().next().value as string);
  }
}

/** The parts that were logged when a query failed with `error`. */
export function recall(error: unknown): CleanParts | undefined {
  return memory().errors.get(error as object);
}

/** The recent failure whose message `text` has a copy of. */
export function recallCopy(text: string): Pick<CleanParts, "description"> | undefined {
  for (const [start, description] of memory().texts) if (text.includes(start)) return { description };
  return undefined;
}
