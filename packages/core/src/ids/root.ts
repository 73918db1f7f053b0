// A request or a job is the root of all that it does, whether or not the filter has enabled its span.
import { currentSpan, outsideSpans } from "../context.ts";
import type { Span } from "../contract/span.ts";
import { shared } from "../shared.ts";
import { runInTrace } from "./context.ts";
import { type Call, type Caller, state } from "./state.ts";

/**
 * Runs `fn` in a request or job. If its span is disabled, `fn` runs in no span, and `caller` stands for it.
 * @internal
 */
export function runInRoot<T>(span: Span, caller: Caller, fn: () => T): T {
  if (span.enabled) return span.run(fn);
  state().roots ??= new WeakSet();
  state().roots?.add(caller);
  shared.leaveTrace ??= leaveTrace;
  return outsideSpans(() => runInTrace(caller, fn));
}

/** Earlier releases of `@trace/http` call `detached` inside the trace that they have just entered, and stay in it. */
function leaveTrace<T>(fn: () => T): T {
  const caller = currentCaller();
  return caller && state().roots?.has(caller) ? runInTrace(undefined, fn) : fn();
}

/**
 * What stands for the running request or job, if its span is disabled.
 * @internal
 */
export function currentCaller(): Caller | undefined {
  const store = state().storage?.getStore();
  return store && "madeBy" in store ? (store as Call).madeBy : store;
}

/**
 * The id of the request that the running code serves, even if the filter has disabled its span. A job has none.
 * @internal
 */
export function currentRequestId(): string | undefined {
  let span = currentSpan();
  while (span !== undefined && !isRoot(span)) span = span.parent;
  const id: unknown = Object(span?.fields ?? currentCaller()).requestId;
  return typeof id === "string" ? id : undefined;
}

function isRoot(span: Span): boolean {
  const kind = span.metadata.fields.includes("otel.kind") && span.fields["otel.kind"];
  return kind === "server" || kind === "consumer";
}
