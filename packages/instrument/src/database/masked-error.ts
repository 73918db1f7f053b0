import { remember } from "./error-memory.ts";
import { buildError, type CleanParts, cleanParts, UNREADABLE } from "./error-parts.ts";
import { messageOf } from "./properties.ts";

/** The failures that are about a name, which the server gives only in its message. */
const ABOUT_A_NAME = /^(?:undefined|ambiguous|duplicate) |^no such (?:table|column)$/;
/** The words of those messages that are also keywords. */
const KEYWORD =
  /^(?:column|table|function|type|not|in|is|of|on|select|insert|into|update|set|where|order|group|by|having|\d+)$/i;
const WORDS = /[\p{L}\p{N}_$]+/gu;
const MAX_MESSAGE_LENGTH = 256;

/**
 * The error to log for a failed query of any driver: its class, its codes, a fixed description, and names from
 * the schema. `statement` must be masked already. Never throws.
 *
 * It has no frames. They would show only the driver, and V8 fixes the text of `stack` when it is first read, so
 * reading it here would keep out what a library such as knex adds to the message later.
 */
export function maskedError(original: unknown, statement: string): Error {
  try {
    const parts = withNames(cleanParts(original, true), messageOf(original), statement);
    remember(original, parts);
    return buildError(parts);
  } catch {
    return buildError(UNREADABLE);
  }
}

/** Like `maskedError`, for work that is no database's. The original is logged as it is if it reaches a request. */
export function plainError(original: unknown): Error {
  try {
    return buildError(cleanParts(original, true));
  } catch {
    return buildError(UNREADABLE);
  }
}

/**
 * Says that the message of `error` quotes something that must not be logged, such as a prompt. From now on `safeError`
 * rebuilds it, whatever wraps it, and any error that copies its message. Never throws, and never changes `error`.
 */
export function markSensitive(error: unknown): void {
  maskedError(error, "");
}

/** Adds the words that the statement shares with the message, as in `undefined column: emial`. */
function withNames(parts: CleanParts, message: string, statement: string): CleanParts {
  if (!ABOUT_A_NAME.test(parts.description ?? "")) return parts;
  const mentioned = new Set(message.slice(0, MAX_MESSAGE_LENGTH).toLowerCase().match(WORDS));
  const names = [...new Set(statement.match(WORDS))].filter(
    (word) => mentioned.has(word.toLowerCase()) && !KEYWORD.test(word),
  );
  return names.length === 0 ? parts : { ...parts, description: `${parts.description}: ${names.join(", ")}` };
}
