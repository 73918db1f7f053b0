import { isError } from "@trace/core";
import { truncateAtWord } from "@trace/core/text";

const MAX_MESSAGE_LENGTH = 512;

/** Matches quoted text, to the end if the quote is not closed, and MongoDB's `{ key: value }`. */
const QUOTED = /(?<![a-z])(["'`])(.*?)(?:\1|$)|\{.*/gis;

/** The properties that hold error codes and schema names, and never a user's values. */
const SAFE_KEYS: readonly string[] = ["code", "sqlState", "constraint", "table", "column"];

/**
 * The error to log for a failed query. Databases quote rejected values in the message and in other
 * properties. So this keeps only the class, the codes, and the message with its quoted parts masked.
 */
export function maskedError(original: unknown, statement: string): Error {
  const error = new Error("the driver gave no message");
  try {
    const known: Record<string, unknown> = Object(original);
    const safe = SAFE_KEYS.map((key) => [key, known[key]] as const).filter(([, value]) =>
      /string|number/.test(typeof value),
    );
    const names = new Set([...statement.split(/[^\w$]+/), ...safe.map(([, value]) => value)]);
    if (isError(original)) {
      error.message = mask(String(original.message), (text) =>
        text.split(".").every((name) => names.has(name)),
      );
      Object.defineProperty(error, "name", { value: original.constructor.name });
    }
    Object.assign(error, Object.fromEntries(safe));
  } catch {
    // A getter threw. The failure is still logged.
  }
  // The stack trace would show only this package.
  error.stack = `${error.name}: ${error.message}`;
  return error;
}

/**
 * A value may contain quotes, so mask from the first quoted text that is not a known name to the last quote.
 */
function mask(message: string, isName: (text: string) => boolean): string {
  const text = truncateAtWord(message, MAX_MESSAGE_LENGTH);
  for (const { 1: quote, 2: inside, index } of text.matchAll(QUOTED)) {
    if (inside !== undefined && isName(inside)) continue;
    const end = text.lastIndexOf(quote ?? "}");
    const isWhole = end > index && text === message && !/["'`{(]/.test(text.slice(end + 1));
    return `${text.slice(0, index)}?${isWhole ? text.slice(end + 1) : ""}`;
  }
  return text;
}
