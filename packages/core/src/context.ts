import type { Carried } from "./contract/carrier.ts";
import type { Span } from "./contract/span.ts";
import type { Dispatch } from "./dispatch/dispatch.ts";
import { asyncHooks } from "./host.ts";
import { shared } from "./shared.ts";

/** The context that is kept across `await`: the current span and the scoped default. */
export interface ContextFrame {
  readonly span: Span | undefined;
  /** The default that `withDefault` set, if any. */
  readonly dispatch: Dispatch | undefined;
}

/** The part of AsyncLocalStorage that carries a frame. */
export interface Storage {
  getStore(): ContextFrame | undefined;
  run<T>(frame: ContextFrame, fn: () => T): T;
  /** True for the fallback, which loses the frame at an `await`. */
  readonly synchronous?: boolean;
}

/**
 * The fallback where there is no AsyncLocalStorage. A frame lasts until `fn` returns, so after an `await` the
 * current span can be missing, but it is never a wrong one.
 */
function synchronousStorage(): Storage {
  let current: ContextFrame | undefined;
  return {
    synchronous: true,
    getStore: () => current,
    run<T>(frame: ContextFrame, fn: () => T): T {
      const outer = current;
      current = frame;
      try {
        return fn();
      } finally {
        current = outer;
      }
    },
  };
}

// The edge runtimes of Next.js and Vercel have the class as a global.
const { AsyncLocalStorage } = asyncHooks ?? (globalThis as Partial<typeof import("node:async_hooks")>);

shared.storage ??= AsyncLocalStorage ? new AsyncLocalStorage<ContextFrame>() : synchronousStorage();

export const storage = shared.storage as Storage;

/** The span that the running code is in, if any. */
export function currentSpan(): Span | undefined {
  return storage.getStore()?.span;
}

/**
 * Runs `fn`, and all that it starts, outside every span. Use it for a pool or background loop that a
 * request happens to start, so that it neither logs under that request nor keeps it in memory.
 */
export function detached<T>(fn: () => T): T {
  const { leaveTrace } = shared;
  return outsideSpans(leaveTrace === undefined ? fn : () => leaveTrace(fn));
}

/** Like `detached`, but stays in the trace of a request that has no span. */
export function outsideSpans<T>(fn: () => T): T {
  const frame = storage.getStore();
  if (frame?.span === undefined) return fn();
  const { carrier } = frame.span as Carried;
  const outside = { span: undefined, dispatch: frame.dispatch };
  return storage.run(outside, carrier === undefined ? fn : () => carrier.run(undefined, fn));
}

/** Runs `fn` in `span`, or outside every span, unless the running code is there already. */
export function runUnder<T>(span: Span | undefined, fn: () => T): T {
  if (span === currentSpan()) return fn();
  return span === undefined ? outsideSpans(fn) : span.run(fn);
}
