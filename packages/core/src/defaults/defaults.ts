import { storage } from "../context.ts";
import type { Subscriber } from "../dispatch/dispatch.ts";
import { Dispatch } from "../dispatch/dispatch.ts";
import { report } from "../dispatch/report.ts";
import { shared } from "../shared.ts";
import { isAsyncFunction } from "../wrap/async-function.ts";
import { isNativePromise } from "../wrap/promise.ts";
import { whenSettled } from "../wrap/thenable.ts";
import { syncResumptions } from "./resumptions.ts";
import { defaults } from "./state.ts";

/** What a wrapper is given while the program has set no subscriber. */
const NOBODY: Subscriber = { logsEvents: false, maxLevelHint: () => 0, enabled: () => false };

/** Where a log call made now would go: to the default from {@link withDefault}, or else to the global one, if any. */
export function currentDispatch(): Dispatch | undefined {
  return (shared.scoped ? storage.getStore()?.dispatch : undefined) ?? defaults.global;
}

/**
 * Whether logging is set up here: there is a current subscriber, and it {@link Subscriber.logsEvents | logs events}.
 * If not, the bridges print as usual, and `@trace/auto/register` sets logging up.
 */
export function isLogging(): boolean {
  const subscriber = currentDispatch()?.subscriber;
  return subscriber?.logsEvents ?? subscriber?.onEvent !== undefined;
}

/**
 * Sends everything outside a {@link withDefault} to `subscriber`. Calling it again flushes and replaces the
 * previous one.
 */
export function setGlobalDefault(subscriber: Subscriber | Dispatch): void {
  const dispatch = Dispatch.of(subscriber);
  const flushing = defaults.unwrapped?.flush();
  if (flushing !== undefined) {
    shared.retiring.add(flushing);
    void flushing.then(() => shared.retiring.delete(flushing));
  }
  defaults.unwrapped = dispatch;
  applyWrappers();
}

/**
 * Wraps the global default with `wrap`, and each later one too, until the returned function is called. It lets a
 * tool such as the debugger watch a program that sets its own subscriber, or none.
 */
export function wrapGlobalDefault(wrap: (subscriber: Subscriber) => Subscriber): () => void {
  defaults.wrappers.push(wrap);
  applyWrappers();
  return () => {
    defaults.wrappers = defaults.wrappers.filter((other) => other !== wrap);
    applyWrappers();
  };
}

function applyWrappers(): void {
  const inner: Subscriber = defaults.unwrapped?.subscriber ?? { ...NOBODY };
  const outer = defaults.wrappers.reduce((subscriber, wrap) => wrap(subscriber), inner);
  defaults.global = outer === inner ? defaults.unwrapped : new Dispatch(outer);
  rebuildInterestCache();
}

/** Sends what `fn` logs, across its awaits, to `subscriber` alone. `fn` starts outside every span. */
export function withDefault<T>(subscriber: Subscriber | Dispatch, fn: () => T): T {
  const frame = { span: undefined, dispatch: Dispatch.of(subscriber) };
  if (!shared.scoped) {
    shared.scoped = true;
    shared.generation++;
  }
  const close = (): void => {
    defaults.scopes.delete(frame);
    if (frame.dispatch.needs.resumptions) syncResumptions();
  };
  const scope = { run: <R>(work: () => R): R => storage.run(frame, work) };
  try {
    defaults.scopes.add(frame);
    if (frame.dispatch.needs.resumptions) syncResumptions();
    const result = scope.run(fn);
    const isAsync = isAsyncFunction(fn);
    // Listening to this promise would mark it as handled, and only the resumption hook needs to know when it settles.
    if (!isAsync && isNativePromise(result) && !frame.dispatch.needs.resumptions) {
      close();
      return result;
    }
    return whenSettled(result, isAsync, scope, close, close);
  } catch (error) {
    close();
    throw error;
  }
}

/**
 * Clears the cached answers of `maxLevelHint` and `registerCallsite`. Call it when a filter would now answer
 * differently.
 */
export function rebuildInterestCache(): void {
  shared.generation++;
  syncResumptions();
}

/**
 * A number that {@link rebuildInterestCache} changes. A subscriber can compare it to find out that its own caches
 * are stale.
 */
export function cacheGeneration(): number {
  return shared.generation;
}

/** Resolves when every layer has written what it buffered. It never rejects: failures go to `onError`. */
export async function flush(): Promise<void> {
  const dispatches = new Set([currentDispatch(), defaults.global]);
  await Promise.all([...shared.retiring, ...[...dispatches].map((dispatch) => dispatch?.flush())]);
}

/**
 * Passes an error from a layer or writer to the `onError` of `subscriber`, by default the current one. Never
 * throws.
 */
export function reportError(error: unknown, subscriber?: Subscriber): void {
  report(subscriber ?? currentDispatch()?.subscriber, error);
}
