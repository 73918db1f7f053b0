const DISCONNECT_CODES: ReadonlySet<unknown> = new Set([
  "ECONNRESET",
  "ECONNABORTED",
  "ERR_STREAM_PREMATURE_CLOSE",
  "HPE_INVALID_EOF_STATE",
]);

/**
 * Whether the client caused an error in an aborted request. Either the error reports the disconnect, as a
 * body parser's does, or it would have led to a 4xx.
 */
export function isCausedByClient(error: unknown): boolean {
  try {
    const { name, code, status, statusCode = status } = Object(error);
    return name === "AbortError" || DISCONNECT_CODES.has(code) || (statusCode >= 400 && statusCode < 500);
  } catch {
    return false;
  }
}

/** In Next.js, `redirect()`, `notFound()` and the like throw an error whose digest ends in the status. */
const NEXT_DIGEST = /^NEXT_(?:NOT_FOUND$|(?:REDIRECT;.*|HTTP_ERROR_FALLBACK);(\d{3});?$)/s;

/** The status that a thrown `Response` or Next.js redirect asks for. `undefined` for a real error. */
export function statusAskedBy(thrown: unknown): number | undefined {
  try {
    if (typeof Response === "function" && thrown instanceof Response) return thrown.status;
    const match = NEXT_DIGEST.exec(Object(thrown).digest);
    return match ? Number(match[1] ?? 404) : undefined;
  } catch {
    return undefined;
  }
}

/** What to log of a value that is not an error, and so may be a body: a string, or the parts that an error has. */
export function errorParts(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  const parts = ["name", "message", "code", "status"].map((name) => [name, Reflect.get(value, name)]);
  return Object.fromEntries(parts.filter(([, part]) => typeof part === "string" || typeof part === "number"));
}
