// Converts between OpenTelemetry's contexts and the trace ids of @trace/core.
import {
  type Context,
  createContextKey,
  isSpanContextValid,
  ROOT_CONTEXT,
  type SpanContext,
  TraceFlags,
  trace,
} from "@opentelemetry/api";
import { type TraceIds, traceIds } from "@trace/core/ids";
import { toTraceState } from "./trace-state.ts";

/** W3C's flag for a random trace id. It must be passed on, but the SDK's spans keep only the flag for sampling. */
const RANDOM = 2;
const RANDOM_TRACE = createContextKey("@trace/opentelemetry random trace");

/** Marks the parent context of a span that is started only to ask the sampler, and must never be exported. */
export const SAMPLING_ONLY: symbol = createContextKey("@trace/opentelemetry sampling only");

/** The property in which the ids of an unexported request keep the context that it runs in. */
const CONTEXT = Symbol.for("@trace/opentelemetry/context");

/** The ids of a context's span. Without an SDK they are all zeros, and this returns undefined. */
export function idsIn(context: Context): SpanContext | undefined {
  const ids = trace.getSpanContext(context);
  return ids !== undefined && isSpanContextValid(ids) ? ids : undefined;
}

/** Remembers the random flag of the remote parent in `context`, for the spans that will descend from it. */
export function keepRandomFlag(context: Context): Context {
  const parent = idsIn(context);
  return parent && parent.traceFlags & RANDOM ? context.setValue(RANDOM_TRACE, parent.traceId) : context;
}

/** The ids of a span that was started in `context`. */
export function toTraceIds(
  { traceId, spanId, traceFlags, traceState }: SpanContext,
  context: Context,
): TraceIds {
  return {
    traceId,
    spanId,
    sampled: (traceFlags & TraceFlags.SAMPLED) !== 0,
    random: (traceFlags & RANDOM) !== 0 || context.getValue(RANDOM_TRACE) === traceId,
    state: traceState?.serialize(),
  };
}

/** `context` with a span that has these ids, and that this process does not export. */
export function withUnexported(
  context: Context,
  { traceId, spanId, sampled, random, state }: TraceIds,
): Context {
  const traceFlags = sampled ? TraceFlags.SAMPLED : TraceFlags.NONE;
  const traceState = state ? toTraceState(state) : undefined;
  const marked = random ? context.setValue(RANDOM_TRACE, traceId) : context;
  return trace.setSpanContext(marked, { traceId, spanId, traceFlags, traceState, isRemote: true });
}

/** `ids`, made to carry the context that {@link outerContext} gives while `runInTrace` is in them. */
export function carrying(ids: TraceIds, context: Context): TraceIds {
  return Object.defineProperty(ids, CONTEXT, { value: context });
}

/** The context outside every exported span: that of the current request if its span is disabled, or else none. */
export function outerContext(): Context {
  return (traceIds(undefined) as { [CONTEXT]?: Context } | undefined)?.[CONTEXT] ?? ROOT_CONTEXT;
}
