import { createTraceState, isSpanContextValid, type SpanContext } from "@opentelemetry/api";
import type { Fields } from "@trace/core";

/** A version after 00 may add parts, after a dash. */
const TRACEPARENT = /^(?!ff)([0-9a-f]{2})-([0-9a-f]{32})-([0-9a-f]{16})-([0-9a-f]{2})(-|$)/;

/** The remote span that the W3C fields `traceparent` and `tracestate` name, if they are valid. */
export function remoteParent({ traceparent, tracestate }: Fields): SpanContext | undefined {
  const match = typeof traceparent === "string" ? TRACEPARENT.exec(traceparent) : null;
  if (match === null) return undefined;
  const [, version, traceId = "", spanId = "", flags = "", more] = match;
  const remote: SpanContext = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true };
  if ((version === "00" && more !== "") || !isSpanContextValid(remote)) return undefined;
  return typeof tracestate === "string" ? { ...remote, traceState: createTraceState(tracestate) } : remote;
}

/** The W3C headers that name `span` as the parent. */
export function w3cHeaders({ traceId, spanId, traceFlags, traceState }: SpanContext): Record<string, string> {
  const traceparent = `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, "0")}`;
  const tracestate = traceState?.serialize();
  return tracestate ? { traceparent, tracestate } : { traceparent };
}
