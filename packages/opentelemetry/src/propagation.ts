import { type Context, propagation } from "@opentelemetry/api";
import { currentSpan, reportError, type Span } from "@trace/core";
import { toTraceHeaders, traceIds } from "@trace/core/ids";
import { enclosingContext, nearestExported } from "./parentage.ts";
import { idsIn, toTraceIds, withUnexported } from "./span-context.ts";

/**
 * The OpenTelemetry context of `span`, or of the running code. For a span that is not exported, it is that of
 * the nearest exported ancestor.
 *
 * @example
 * const traceId = trace.getSpanContext(otelContext())?.traceId;
 */
export function otelContext(span?: Span): Context {
  const parent = span ?? currentSpan();
  return enclosingContext({ parent, explicitParent: span !== undefined }, nearestExported(parent));
}

/**
 * The headers that continue the trace of `span`, or of the running code, in another service. They are those
 * of the registered propagator, or W3C `traceparent` and `tracestate` if there is none. Never throws.
 *
 * @example
 * await fetch(url, { headers: traceHeaders() });
 */
export function traceHeaders(span?: Span): Record<string, string> {
  try {
    const context = otelContext(span);
    const active = idsIn(context);
    const own = traceIds(span ?? currentSpan());
    // The filter has disabled the request's span, or no SDK is running.
    const isUnexported = own && (active === undefined || (active.isRemote && active.traceId === own.traceId));
    return headersOf(isUnexported ? withUnexported(context, own) : context);
  } catch (error) {
    reportError(error);
    return {};
  }
}

const NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const VALUE = /^[\t\x20-\x7e]+$/;

/** The headers that name the span of `context` as the parent, and carry its baggage. */
export function headersOf(context: Context): Record<string, string> {
  const headers: Record<string, string> = {};
  propagation.inject(context, headers);
  const ids = idsIn(context);
  const w3c = ids && toTraceHeaders(toTraceIds(ids, context));
  if (propagation.fields().length === 0) return (isTurnedOff() ? undefined : w3c) ?? {};
  // The SDK's own has no random flag.
  if (headers.traceparent && w3c?.traceparent) headers.traceparent = w3c.traceparent;
  // Some propagators make a header's name from a key of the caller's baggage. A client would throw at a bad one.
  return Object.fromEntries(
    Object.entries(headers).filter(([name, value]) => NAME.test(name) && VALUE.test(value)),
  );
}

/** The SDK then registers no propagator, which the API cannot tell from an SDK that was never registered. */
function isTurnedOff(): boolean {
  return /\bnone\b/.test(globalThis.process?.env?.OTEL_PROPAGATORS ?? "");
}
