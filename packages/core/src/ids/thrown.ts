// By the time that an error crashes the process, the code that threw it is no longer running. A span trace finds an
// enabled span again. These two do the same for a request whose span is disabled.
import { runInTrace } from "./context.ts";
import { type Caller, state } from "./state.ts";

/**
 * Notes that `error` is being thrown out of the trace of `caller`.
 * @internal
 */
export function setErrorTrace(error: unknown, caller: Caller): void {
  if (Object(error) !== error) return;
  const shared = state();
  shared.throwers ??= new WeakMap();
  shared.throwers.set(error as object, caller);
}

/**
 * Runs `fn` in the current trace or, outside every one, in the trace that `error` was last thrown out of.
 * @internal
 */
export function runInErrorTrace<T>(error: unknown, fn: () => T): T {
  const { storage, throwers } = state();
  return runInTrace(storage?.getStore() ?? throwers?.get(error as object), fn);
}
