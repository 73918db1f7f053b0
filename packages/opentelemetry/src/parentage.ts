// Keeps two span trees in step: ours, and that of libraries which use the OpenTelemetry API directly.
// `carrier` makes our current span OpenTelemetry's active one, so that their spans nest in ours.
// `enclosingContext` notices when one of theirs is the innermost, so that our spans and events nest in it.

import {
  type Context,
  context,
  createContextKey,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  type TextMapGetter,
  trace,
} from "@opentelemetry/api";
import { type Carrier, currentSpan, Extension, type Fields, type Span } from "@trace/core";
import { currentIncoming, type Incoming, validTracestate } from "@trace/core/ids";
import { kindOf } from "./control-fields.ts";
import { type ExportedSpan, OWN_SPAN } from "./exported-span.ts";
import { keepRandomFlag, outerContext } from "./span-context.ts";
import { withWholeState } from "./trace-state.ts";
import { remoteParent } from "./traceparent.ts";

const KEY = Symbol.for("@trace/opentelemetry@1");
const globals = globalThis as { [KEY]?: Extension<ExportedSpan> };

/** Maps each span to its exported span. Global, so that the CJS and ESM builds see each other's. */
export function exportedSpans(): Extension<ExportedSpan> {
  globals[KEY] ??= new Extension();
  return globals[KEY];
}

/** The exported span of `span`, or of its nearest ancestor that has one. */
export function nearestExported(
  span: Span | undefined,
  find: (span: Span) => ExportedSpan | undefined = (one) => exportedSpans().get(one),
): ExportedSpan | undefined {
  for (let at = span; at !== undefined; at = at.parent) {
    const exported = find(at);
    if (exported !== undefined) return exported;
  }
  return undefined;
}

/** An event or a span. */
export interface HasParent {
  readonly parent: Span | undefined;
  readonly explicitParent: boolean;
}

/** The context of the innermost span around `subject`: `nearest`, or one that a library opened inside it. */
export function enclosingContext(subject: HasParent, nearest: ExportedSpan | undefined): Context {
  // Ignore the active context if the call gave its own parent, or was buffered and is being replayed.
  if (subject.explicitParent) return nearest?.context ?? outerContext();
  if (subject.parent !== currentSpan()) return nearest?.context ?? ROOT_CONTEXT;
  const active = context.active();
  const span = trace.getSpan(active);
  if (span !== undefined && span !== active.getValue(OWN_SPAN)) return active;
  const own = nearest?.otel ?? trace.getSpan(outerContext());
  if (own !== undefined) return span === own ? active : trace.setSpan(active, own);
  return subject.parent === undefined ? active : trace.deleteSpan(active);
}

/** The key under which OpenTelemetry's HTTP instrumentation stores the current request, even if unsampled. */
const SERVED_REQUEST = createContextKey("OpenTelemetry SDK Context Key RPC_METADATA");

const HEADERS: TextMapGetter<Incoming> = {
  get(incoming, name): string | string[] | undefined {
    const value = incoming.header(name.toLowerCase()) ?? undefined;
    // The SDK would drop a long list whole, and keep parts of an invalid one.
    return name === "tracestate" ? validTracestate(value) : (value as string | string[] | undefined);
  },
  keys: () => propagation.fields(),
};

/** The parent context for a new exported span. */
export function contextToStart(span: Span, nearest: ExportedSpan | undefined): Context {
  if (span.parent !== undefined) return withRemoteParent(enclosingContext(span, nearest), span.fields);
  const kind = kindOf(span);
  const incoming = kind === SpanKind.SERVER || kind === SpanKind.CONSUMER ? currentIncoming() : undefined;
  // A request's span is a root, but an instrumented server or the platform may have started its trace.
  if (isAlreadyTraced(context.active(), kind, incoming)) return context.active();
  const enclosing = span.explicitParent ? ROOT_CONTEXT : enclosingContext(span, nearest);
  return withRemoteParent(enclosing, span.fields, incoming);
}

/** Adds what the propagators find in the incoming headers, or else the parent that the span's fields name. */
export function withRemoteParent(enclosing: Context, fields: Fields, incoming?: Incoming): Context {
  const sent = incoming === undefined ? enclosing : extract(enclosing, incoming);
  const remote = trace.getSpan(sent) === trace.getSpan(enclosing) ? remoteParent(fields) : undefined;
  return keepRandomFlag(remote === undefined ? sent : trace.setSpanContext(sent, remote));
}

function extract(enclosing: Context, incoming: Incoming): Context {
  const sent = propagation.extract(enclosing, incoming, HEADERS);
  return withWholeState(sent, validTracestate(incoming.header("tracestate")));
}

/**
 * Whether another tool opened the active span for this request or message. Being active is not enough, because a
 * server's listener inherits whichever span was active when the server started.
 */
export function isAlreadyTraced(active: Context, kind: SpanKind, incoming: Incoming | undefined): boolean {
  const isRequest = kind === SpanKind.SERVER;
  if (!(isRequest || incoming) || active.getValue(OWN_SPAN)) return false;
  if (isRequest && active.getValue(SERVED_REQUEST)) return true;
  const span = trace.getSpan(active);
  if (!span?.isRecording()) return false;
  return incoming?.isHosted === true || (span as { kind?: SpanKind }).kind === kind;
}

/** Makes the current span OpenTelemetry's active one, through whichever context manager is registered. */
export const carrier: Carrier = {
  run<T>(span: Span | undefined, fn: () => T): T {
    const nearest = nearestExported(span);
    if (span === undefined || nearest === undefined) return context.with(outerContext(), fn);
    // Entering a span that is not exported must not hide a library's span that encloses it.
    const keepsContext =
      exportedSpans().get(span) === undefined && context.active().getValue(OWN_SPAN) === nearest.otel;
    return keepsContext ? fn() : context.with(nearest.context, fn);
  },
};
