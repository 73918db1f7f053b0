const HANG_UP_CODES: ReadonlySet<unknown> = new Set([
  "ECONNRESET",
  "ECONNABORTED",
  "ERR_STREAM_PREMATURE_CLOSE",
]);

/**
 * Whether an error in a request that was aborted is the client's doing: the echo of its hang-up, as a body
 * parser throws it, or one that would have been answered with a 4xx.
 */
export function isClientsDoing(error: unknown): boolean {
  try {
    const { name, code, status, statusCode = status } = Object(error);
    return name === "AbortError" || HANG_UP_CODES.has(code) || (statusCode >= 400 && statusCode < 500);
  } catch {
    return false;
  }
}
