import { markSensitive } from "@trace/instrument";
import { word } from "./answer.ts";

/** These quote nothing, and other calls fail with the same words. */
const OF_NETWORK =
  /^(?:Connection error|Request timed out|fetch failed|other side closed|Premature close|The operation was aborted)/;

/** A server may quote the prompt, a parser the answer, and `fetch` the key. The error may go on to fail a request. */
export function conceal(error: unknown): void {
  for (const one of [error, Object(error).cause]) {
    if (one && !OF_NETWORK.test(String(one.message))) markSensitive(one);
  }
}

/** The API's word for a failure, such as `rate_limit_exceeded` or `overloaded_error`. */
export function typeOf(error: unknown): string | undefined {
  const { code, type, error: body } = Object(error);
  return word(code) ?? word(body?.error?.type) ?? word(type);
}
