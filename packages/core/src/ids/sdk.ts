import { storage } from "../context.ts";
import type { Span } from "../contract/span.ts";
import { defaults } from "../defaults/state.ts";
import type { Subscriber } from "../dispatch/dispatch.ts";
import type { Incoming } from "./incoming.ts";
import { type Caller, state, type TraceSdk } from "./state.ts";

/**
 * Lets `sdk` decide about traces wherever `subscriber` is the default.
 * @internal
 */
export function setTraceSdk(subscriber: Subscriber, sdk: TraceSdk): void {
  const shared = state();
  shared.sdks ??= new WeakMap();
  shared.sdks.set(subscriber, sdk);
}

export function currentSdk(): TraceSdk | undefined {
  const { sdks } = state();
  const dispatch = sdks && (storage.getStore()?.dispatch ?? defaults.unwrapped);
  return dispatch && sdks?.get(dispatch.subscriber);
}

/**
 * Call it once the span of a request or job has opened, enabled or not. If a filter has kept that span from the SDK,
 * this asks the SDK for the trace all the same. `caller` is the object that `runInTrace` will get.
 * @internal
 */
export function joinTrace(span: Span, caller: Caller, incoming?: Incoming): void {
  const ids = currentSdk()?.join(span, caller, incoming);
  if (ids !== undefined) state().ids.set(span.enabled ? span : caller, ids);
}
