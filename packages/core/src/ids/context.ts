// A request's trace ids are made on first use and kept on its span. If the filter has disabled that span, they are
// kept in a separate AsyncLocalStorage. That way, the headers that a service passes on do not depend on its log
// level.
import type { AsyncLocalStorage } from "node:async_hooks";
import { storage as spans } from "../context.ts";
import type { Carried } from "../contract/carrier.ts";
import type { Span } from "../contract/span.ts";
import { asyncHooks } from "../host.ts";
import { continueTrace, type TraceIds } from "./ids.ts";
import { currentSdk } from "./sdk.ts";
import { type Caller, state } from "./state.ts";
import { noteThrow } from "./thrown.ts";

/** An AsyncLocalStorage. */
export interface Storage {
  getStore(): unknown;
}

const globals = globalThis as { AsyncLocalStorage?: typeof AsyncLocalStorage };

/**
 * The trace ids of `span` or its nearest ancestor that has some, or else those of the current request. A span has
 * ids if `otelLayer` exports it, or if its `otel.kind` is `"server"` or `"consumer"`. An outgoing call gets them with
 * its headers, and so does its root span if that had none.
 *
 * @example
 * const traceId = traceIds(currentSpan())?.traceId;
 */
export function traceIds(span: Span | undefined): TraceIds | undefined {
  const { ids, storage } = state();
  for (let at = span; at !== undefined; at = at.parent) {
    const known = ids.get(at);
    if (known !== undefined) return known;
    const kind = openingValue(at, "otel.kind");
    if (kind === "server" || kind === "consumer") {
      return start(at, openingValue(at, "traceparent"), openingValue(at, "tracestate"));
    }
  }
  const caller = storage?.getStore();
  return caller && (ids.get(caller) ?? start(caller, caller.traceparent, caller.tracestate));
}

/**
 * Gives `span` the ids that a tracing SDK has chosen for it.
 * @internal
 */
export function setTraceIds(span: Span, ids: TraceIds): void {
  state().ids.set(span, ids);
}

/**
 * Runs `fn`, and all that it starts, in the trace of a request that has no enabled span. With `undefined`, runs it
 * outside any trace. Pass the same `caller` object each time for one request.
 * @internal
 */
export function runInTrace<T>(caller: Caller | undefined, fn: () => T): T {
  if (state().storage?.getStore() === caller) return fn();
  const storage = callers();
  if (storage === undefined) return fn();
  const sdk = currentSdk();
  return storage.run(caller, noteThrow<T>, sdk === undefined ? fn : () => sdk.enter(fn), captureContext);
}

/**
 * The storages that hold the current span and trace, for a diagnostics channel's `bindStore`.
 * @internal
 */
export function contextStorages(): Storage[] {
  return [spans, callers()].filter((storage) => storage !== undefined) as Storage[];
}

/**
 * Captures the current span and trace. The returned function runs a callback in them, from anywhere.
 * @internal
 */
export function captureContext(): <T>(fn: () => T) => T {
  const frame = spans.getStore() ?? { span: undefined, dispatch: undefined };
  const caller = state().storage?.getStore();
  return (fn) => {
    const now = spans.getStore();
    if (now === frame) return runInTrace(caller, fn);
    const { carrier } = (frame.span ?? now?.span ?? {}) as Carried;
    const carried = carrier === undefined ? fn : (): ReturnType<typeof fn> => carrier.run(frame.span, fn);
    return spans.run(frame, () => noteThrow(() => runInTrace(caller, carried), captureContext));
  };
}

function callers(): AsyncLocalStorage<Caller | undefined> | undefined {
  const Class = asyncHooks?.AsyncLocalStorage ?? globals.AsyncLocalStorage;
  state().storage ??= Class && new Class();
  return state().storage;
}

function start(owner: Span | Caller, traceparent: unknown, tracestate: unknown): TraceIds {
  const ids = continueTrace(traceparent, tracestate);
  state().ids.set(owner, ids);
  return ids;
}

/** A field that the span declared, without making its `fields` object where that can be avoided. */
function openingValue(span: Span, name: string): unknown {
  const index = span.metadata.fields.indexOf(name);
  return index < 0 ? undefined : span.values ? span.values[index] : span.fields[name];
}
