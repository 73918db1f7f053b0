import { shared } from "../shared.ts";
import type { Span } from "./span.ts";

/**
 * The spans that `error` arose in, root first, or none if it has not left a span. Like its stack,
 * this is fixed the first time. The error itself is not modified.
 */
export function spanTrace(error: unknown): Span[] {
  const spans: Span[] = [];
  for (let span = shared.origins.get(error as object); span !== undefined; span = span.parent)
    spans.push(span);
  return spans.reverse();
}

/** Notes that `error` arose in `span`, unless its origin is known. Spans do so for each error that leaves them. */
export function setSpanTrace(error: unknown, span: Span): void {
  if (Object(error) === error && span.enabled && !shared.origins.has(error as object)) {
    shared.origins.set(error as object, span);
  }
}
