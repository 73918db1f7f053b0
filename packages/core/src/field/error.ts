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

/** `String(value)`, for a value that may refuse. */
export function toText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return "[unprintable]";
  }
}

/** The text that stands in for a value whose reading threw `error`. */
export function placeholder(error: unknown): string {
  return `[threw ${toText(error).slice(0, 200)}]`;
}
