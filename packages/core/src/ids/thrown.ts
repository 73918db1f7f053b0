// By the time that an error crashes the process, the context that it was thrown in has been left. So that context is
// remembered until the next microtask. To catch the error would make Node print our line as the one that threw.
import { type InContext, state } from "./state.ts";

/** Calls `fn`. If it throws, remembers what `capture` returns, unless a call inside it has just done so. */
export function noteThrow<T>(fn: () => T, capture: () => InContext): T {
  const shared = state();
  const before = shared.thrownIn;
  let hasReturned = false;
  try {
    const result = fn();
    hasReturned = true;
    return result;
  } finally {
    if (!hasReturned && shared.thrownIn === before) {
      shared.thrownIn = capture();
      void Promise.resolve().then(() => {
        shared.thrownIn = undefined;
      });
    }
  }
}

/**
 * Runs `fn` in the request that an exception has just been thrown out of, if there is one, and otherwise right here.
 * @internal
 */
export function runWhereThrown<T>(fn: () => T): T {
  const { thrownIn } = state();
  return thrownIn === undefined ? fn() : thrownIn(fn);
}
