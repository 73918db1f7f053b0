// What a service sends on must not depend on its log level. So a request or a call whose span a filter keeps from
// the layer still gets its ids, its sampling decision and its headers from the SDK.
import {
  type Context,
  context,
  ROOT_CONTEXT,
  SpanKind,
  type SpanOptions,
  type Tracer,
  trace,
} from "@opentelemetry/api";
import { type Fields, reportError, type Span } from "@trace/core";
import {
  type Call,
  continueTrace,
  type Incoming,
  type TraceIds,
  type TraceSdk,
  traceIds,
} from "@trace/core/ids";
import type { AttributeEncoder } from "./attributes.ts";
import { kindOf, nameOf, withoutControlFields } from "./control-fields.ts";
import { conventionOf } from "./conventions/index.ts";
import { OWN_SPAN } from "./exported-span.ts";
import { exportedSpans, isAlreadyTraced, withRemoteParent } from "./parentage.ts";
import { headersOf, otelContext } from "./propagation.ts";
import { carrying, idsIn, outerContext, SAMPLING_ONLY, toTraceIds, withUnexported } from "./span-context.ts";

/** What it needs of its layer. */
export interface Exporting {
  readonly encoder: AttributeEncoder;
  tracerOf(span: Span): Tracer;
  /** Makes an enabled span that the layer does not see run in `context`. */
  standIn(span: Span, context: Context): void;
}

export function traceSdk(layer: Exporting): TraceSdk {
  return {
    join: (span, caller, incoming) => attempt(() => join(layer, span, caller as Fields, incoming)),
    call: (span) => attempt(() => call(layer, span)),
    enter: (fn) => context.with(outerContext(), fn),
  };
}

function join(
  layer: Exporting,
  span: Span,
  fields: Fields,
  incoming: Incoming | undefined,
): TraceIds | undefined {
  if (span.enabled && exportedSpans().get(span) !== undefined) return undefined;
  const opening = { fields, metadata: span.metadata };
  const kind = kindOf(opening);
  const active = context.active();
  const theirs = isAlreadyTraced(active, kind, incoming) ? idsIn(active) : undefined;
  if (theirs !== undefined) return carrying(toTraceIds(theirs, active), active);

  const sent = withRemoteParent(ROOT_CONTEXT, fields, incoming);
  const flat = layer.encoder.flatten(withoutControlFields(fields));
  const attributes = conventionOf(opening, kind)?.attributes(flat, opening) ?? flat;
  const ids = decide(layer.tracerOf(span), nameOf(opening, kind), { kind, attributes }, sent);
  // The spans inside it go to the nearest one that is exported, which is the caller's.
  const inside = withUnexported(sent, { ...ids, spanId: idsIn(sent)?.spanId ?? ids.spanId });
  const own = inside.setValue(OWN_SPAN, trace.getSpan(inside));
  if (span.enabled) layer.standIn(span, own);
  return carrying(ids, own);
}

function call(layer: Exporting, span: Span): Call {
  const exported = span.enabled ? exportedSpans().get(span) : undefined;
  const around = exported?.context ?? otelContext();
  const nearest = idsIn(around);
  if (nearest !== undefined && !nearest.isRemote) {
    const ids = toTraceIds(nearest, around);
    // A new id would cut the next service off from the exported span around the call.
    if (exported !== undefined || ids.sampled)
      return { ids: carrying(ids, around), headers: headersOf(around) };
  }
  const known = nearest === undefined ? traceIds(span) : undefined;
  const parent = known === undefined ? around : withUnexported(around, known);
  const ids = decide(layer.tracerOf(span), span.metadata.name, { kind: SpanKind.CLIENT }, parent);
  const inside = withUnexported(parent, ids);
  return { ids: carrying(ids, inside), headers: headersOf(inside) };
}

/** The API has one way to ask the sampler, which is to start a span. This one never ends, so it is never exported. */
function decide(tracer: Tracer, name: string, options: SpanOptions, from: Context): TraceIds {
  const span = tracer.startSpan(name, options, from.setValue(SAMPLING_ONLY, true));
  const started = idsIn(trace.setSpan(from, span));
  if (started !== undefined && started.spanId !== idsIn(from)?.spanId) return toTraceIds(started, from);
  // Without a tracer provider, the API makes no ids.
  const fresh = continueTrace(undefined, undefined);
  return started === undefined ? fresh : { ...toTraceIds(started, from), spanId: fresh.spanId };
}

/** A sampler or a propagator is the program's own code. */
function attempt<T>(fn: () => T): T | undefined {
  try {
    return fn();
  } catch (error) {
    reportError(error);
    return undefined;
  }
}
