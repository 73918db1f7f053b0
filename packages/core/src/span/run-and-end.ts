import type { Span } from "../contract/span.ts";
import { shared } from "../shared.ts";
import { isNativePromise } from "../wrap/promise.ts";
import { hasProperty, whenSettled } from "../wrap/thenable.ts";
import { noteOrigin } from "./span-trace.ts";

/** Callbacks for the result of a span's work. They run just before the span closes. */
export interface Outcome {
  returned(span: Span, value: unknown): void;
  threw(span: Span, error: unknown): void;
}

/**
 * Runs `fn` in `span`, and ends the span when the result has settled. `isAsync` says that nothing else holds a
 * promise that `fn` returns. If `isLast` returns false for the result, the span stays open, as it does between the
 * steps of a generator.
 */
export function runAndEnd<T>(
  span: Span,
  fn: (span: Span) => T,
  isAsync: boolean,
  outcome?: Outcome,
  isLast?: (value: unknown) => boolean,
): T {
  let result: T;
  try {
    result = span.run(fn);
  } catch (error) {
    threw(span, error, outcome);
    throw error;
  }
  if (!hasProperty(result, "then")) {
    returned(span, result, outcome, isLast);
    return result;
  }
  // With nobody to tell, leave the promise unhandled.
  if (!span.enabled && outcome === undefined && isNativePromise(result)) return result;
  return whenSettled(
    result,
    isAsync,
    span,
    (value) => returned(span, value, outcome, isLast),
    (error) => threw(span, error, outcome),
  );
}

function returned(span: Span, value: unknown, outcome?: Outcome, isLast?: (value: unknown) => boolean): void {
  if (isLast?.(value) === false) return;
  outcome?.returned(span, value);
  span.end();
}

/**
 * Sets what a span's failure holds when its function throws, until the returned function is called. The caller still
 * gets what was thrown. `map` must not throw. `autoInstrument` uses this to keep a database's values out.
 */
export function mapThrown(map: (thrown: unknown, span: Span) => unknown): () => void {
  shared.mapThrown = map;
  return () => {
    if (shared.mapThrown === map) shared.mapThrown = undefined;
  };
}

function threw(span: Span, error: unknown, outcome?: Outcome): void {
  noteOrigin(error, span, shared.lastSpanId);
  span.fail(span.enabled && shared.mapThrown ? shared.mapThrown(error, span) : error);
  outcome?.threw(span, error);
  span.end();
}
