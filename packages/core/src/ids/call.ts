import type { Span } from "../contract/span.ts";
import { Extension } from "../extension.ts";
import { traceIds } from "./context.ts";
import { continueTrace, toTraceHeaders, withNewSpanId } from "./ids.ts";
import { currentCaller } from "./root.ts";
import { currentSdk } from "./sdk.ts";
import { type Call, state } from "./state.ts";

const calls = /* @__PURE__ */ new Extension<Call>();

/**
 * Gives the span of an outgoing call an id of its own, and returns the headers that name it. The span may be disabled.
 * Outside every trace this starts one, which the later calls under the same root span share.
 * @internal
 */
export function startCall(span: Span): Call {
  const known = span.enabled ? calls.get(span) : undefined;
  if (known !== undefined) return known;
  const { ids } = state();
  const startsTrace = traceIds(span) === undefined;
  const call = currentSdk()?.call(span) ?? w3cCall(span);
  call.madeBy = currentCaller();
  if (startsTrace && span.parent !== undefined) ids.set(rootOf(span), withNewSpanId(call.ids));
  ids.set(span.enabled ? span : call, call.ids);
  return span.enabled ? calls.set(span, call) : call;
}

/**
 * The call that the running code is making, if its span is disabled.
 * @internal
 */
export function currentCall(): Call | undefined {
  const store = state().storage?.getStore();
  return store && "madeBy" in store && !(store as Call).isOver ? (store as Call) : undefined;
}

function w3cCall(span: Span): Call {
  const outer = traceIds(span);
  const ids = state().ids.get(span) ?? (outer ? withNewSpanId(outer) : continueTrace(undefined, undefined));
  return { ids, headers: toTraceHeaders(ids) };
}

function rootOf(span: Span): Span {
  return span.parent === undefined ? span : rootOf(span.parent);
}
