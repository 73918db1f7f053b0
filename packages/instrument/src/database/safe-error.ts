import { currentSpan, type Span, setSpanTrace, spanTrace } from "@trace/core";
import { describeMessage } from "./error-descriptions.ts";
import { recall, recallCopy } from "./error-memory.ts";
import {
  buildError,
  type CleanParts,
  cleanParts,
  frameLikeLines,
  framesOf,
  UNREADABLE,
} from "./error-parts.ts";
import { type Found, search } from "./error-search.ts";
import { hasDatabaseWording } from "./error-signs.ts";
import { messageOf } from "./properties.ts";

/** How many errors are rebuilt, outermost first. */
const MAX_ERRORS = 16;

/** An error that has been rebuilt, and its description if it has one. */
interface Rebuilt {
  readonly error: Error;
  readonly description: string | undefined;
}

/**
 * What to log for a thrown value. That is the value itself, unless it is a database error, wraps one or has a
 * copy of one's message. Drivers and ORMs put bound values in messages, stack traces and properties, so then it
 * is a new error with only the class, the codes, a fixed description such as "unique violation", names from the
 * schema, the stack's frames and the span trace. The errors inside are rebuilt in the same way, as its `cause`
 * or its `errors`.
 *
 * It never throws, and never changes `thrown`.
 *
 * @param from The span of the line that will show the error, as for `spanTrace`. The default is the current span.
 *
 * @example
 * log.error("import failed", { error: safeError(error) });
 */
export function safeError(thrown: unknown, from?: Span | null): unknown {
  try {
    const { errors, text } = search(thrown);
    const innermost = errors.findLast((found) => found.isFromDatabase);
    const source = innermost === undefined ? recallCopy(text) : partsOf(innermost);
    if (source === undefined && !hasDatabaseWording(text)) return thrown;
    // As a callback of `map`, it gets an index in place of `from`.
    const span = typeof from === "object" ? from : (currentSpan() ?? null);
    return rebuild(errors.slice(0, MAX_ERRORS), source?.description, span);
  } catch {
    return buildError(UNREADABLE);
  }
}

/** Rebuilds `errors`, innermost first, and returns the outermost. `fallback` describes that if nothing else does. */
function rebuild(
  errors: readonly Found[],
  fallback: string | undefined,
  from: Span | null,
): Error | undefined {
  const quoted = new Set(errors.flatMap(({ value }) => frameLikeLines(messageOf(value))));
  const rebuilt = new Map<Found, Rebuilt>();
  let error: Error | undefined;
  for (const found of errors.toReversed()) {
    const inner = found.inner.flatMap((one) => rebuilt.get(one) ?? []);
    const parts = partsOf(found);
    // A wrapper's own message may have any part of the inner one, so it takes the description of that.
    const description =
      parts.description ??
      inner.find((one) => one.description !== undefined)?.description ??
      (found === errors[0] ? fallback : undefined) ??
      describeMessage(messageOf(found.value));
    error = buildError({ ...parts, description }, framesOf(found.value, quoted));
    link(error, inner, found.inner.length - inner.length);
    const origin = spanTrace(found.value, from).at(-1);
    if (origin !== undefined) setSpanTrace(error, origin);
    rebuilt.set(found, { error, description });
  }
  return error;
}

function partsOf({ value, inner }: Found): CleanParts {
  return recall(value) ?? cleanParts(value, inner.length === 0);
}

function link(error: Error, inner: readonly Rebuilt[], omitted: number): void {
  const errors = inner.map((one) => one.error);
  const [key, value] = errors.length > 1 ? ["errors", errors] : ["cause", errors[0]];
  if (value !== undefined) Object.defineProperty(error, key, { value, writable: true, configurable: true });
  if (omitted > 0) Object.assign(error, { omittedErrors: omitted });
}
