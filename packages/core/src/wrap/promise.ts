/*
 * Finds out when a native promise settles. The only way is `then`, which marks the promise as handled. So there are
 * two cases.
 *
 * A *fresh* promise, such as that of an async function, has no holder but us. The caller gets the promise that our
 * `then` returns. It is the same but for one microtask, and its rejection is unhandled if the caller forgets it.
 *
 * Any other promise may be cached, carry methods, or have a handler already. The caller gets it untouched, and we
 * listen on the side. Rethrowing there could end a process that would have lived, so this is the one limit: if the
 * program forgets such a promise, its rejection is not reported as unhandled.
 */
import { isBuiltIn, ownMethod } from "./methods.ts";

/** Called with a result or an error. */
export type Listener = (outcome: unknown) => void;

/**
 * The native `Promise.prototype`. It is taken from an async function, since a library may have replaced the global
 * `Promise`.
 */
const PROMISE: Promise<unknown> = Object.getPrototypeOf((async () => {})());

/**
 * The last promise that we derived, while it is pending. `() => instrumented()` returns just that one, and listening
 * to its source leaves it unhandled. A WeakMap of them all would make every async span slower.
 */
let latest: { readonly source: object; readonly derived: object } | undefined;

/**
 * Whether `value` is a plain promise, of this realm or another, such as Jest's sandbox. A subclass's is not: it may
 * be lazy, and our `then` would run its constructor.
 */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  if (typeof value !== "object" || value === null) return false;
  try {
    const prototype: object | null = Object.getPrototypeOf(value);
    return prototype === PROMISE || (prototype !== null && isBuiltIn(ownMethod(prototype, "then"), "then"));
  } catch {
    return false;
  }
}

/**
 * Calls `done` or `failed` when a native promise settles, ahead of later subscribers, and returns what to give the
 * program. Throws for a proxy of a promise.
 */
export function watchPromise(promise: object, isFresh: boolean, done: Listener, failed: Listener): object {
  const source = promise === latest?.derived ? latest.source : promise;
  if (isFresh && source === promise) return derive(promise, done, failed);
  PROMISE.then.call(source, done, failed);
  return promise;
}

function derive(source: object, done: Listener, failed: Listener): object {
  const derived = PROMISE.then.call(
    source,
    (value) => {
      if (latest?.source === source) latest = undefined;
      done(value);
      return value;
    },
    (error) => {
      if (latest?.source === source) latest = undefined;
      failed(error);
      throw error;
    },
  );
  latest = { source, derived };
  return derived;
}
