import type { SpanContext } from "@opentelemetry/api";
import type { Fields } from "@trace/core";
import { validTraceparent, validTracestate } from "@trace/core/ids";
import { toTraceState } from "./trace-state.ts";

/** The remote span that the W3C fields `traceparent` and `tracestate` name, if they are valid. */
export function remoteParent({ traceparent, tracestate }: Fields): SpanContext | undefined {
  const [, traceId, spanId = "", flags = ""] = validTraceparent(traceparent)?.split("-") ?? [];
  if (traceId === undefined) return undefined;
  const remote: SpanContext = { traceId, spanId, traceFlags: Number.parseInt(flags, 16), isRemote: true };
  const state = validTracestate(tracestate);
  return state === undefined ? remote : { ...remote, traceState: toTraceState(state) };
}
