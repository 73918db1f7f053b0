/** A header as Node or the Fetch API gives it. */
export type HeaderValue = string | readonly string[] | null | undefined;

const REQUEST_ID = /^[\w.:@/+=-]{1,128}$/;

/** The id, if it is short and safe to put in a log line or a header. */
export function validRequestId(value: unknown): string | undefined {
  return typeof value === "string" && REQUEST_ID.test(value) ? value : undefined;
}

/** The index of a header's name in `[name, value, name, value, ...]`, or -1. */
export function indexOfHeader(headers: readonly unknown[], name: string): number {
  return headers.findIndex((item, index) => index % 2 === 0 && String(item).toLowerCase() === name);
}

/** A header's value in `[name, value, name, value, ...]`. */
export function headerIn(headers: readonly unknown[], name: string): unknown {
  const index = indexOfHeader(headers, name);
  return index < 0 ? undefined : headers[index + 1];
}
