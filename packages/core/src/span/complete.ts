import { afterSettling, chainable, isThenable } from "../settle.ts";
import type { Span } from "./span.ts";

/** Hears how a span's work turned out, just before the span closes. */
export interface Outcome {
  returned(span: Span, value: unknown): void;
  threw(span: Span, error: unknown): void;
}

/** Runs `fn` in `span` and ends the span when the result has settled, if `isLast` says that it is the last. */
export function complete<T>(
  span: Span,
  fn: (span: Span) => T,
  outcome?: Outcome,
  isLast?: (value: unknown) => boolean,
): T {
  let result: T;
  try {
    result = span.run(() => {
      const value = fn(span);
      // A query builder starts its work in `then`, and that work belongs in the span.
      const foreign = span.enabled && isThenable(value) && !(value instanceof Promise);
      return foreign ? (chainable(value).then((settled) => settled) as T) : value;
    });
  } catch (error) {
    threw(span, error, outcome);
    throw error;
  }
  if (!isThenable(result) || !(span.enabled || result instanceof Promise)) {
    returned(span, result, outcome, isLast);
    return result;
  }
  return afterSettling(
    result,
    (value) => returned(span, value, outcome, isLast),
    (error) => threw(span, error, outcome),
  );
}

function returned(span: Span, value: unknown, outcome?: Outcome, isLast?: (value: unknown) => boolean): void {
  if (isLast?.(value) === false) return;
  outcome?.returned(span, value);
  span.end();
}

function threw(span: Span, error: unknown, outcome?: Outcome): void {
  span.fail(error);
  outcome?.threw(span, error);
  span.end();
}
