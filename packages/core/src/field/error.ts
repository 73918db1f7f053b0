/** Whether `value` is an Error, from this realm or another. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return (
      typeof value === "object" &&
      (value instanceof Error || Object.prototype.toString.call(value) === "[object Error]")
    );
  } catch {
    return false;
  }
}

/** `String(value)`, but it never throws. */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return "[unprintable]";
  }
}

/** The text to log in place of a value that threw `error` when it was read. */
export function placeholder(error: unknown): string {
  return `[threw ${toText(error).slice(0, 200)}]`;
}
