import { currentSpan, runUnder } from "../context.ts";
import { isAsyncFunction } from "./async-function.ts";
import { wrapFunction } from "./function.ts";
import { interceptMethods } from "./methods.ts";
import { isNativePromise, type Listener, watchPromise } from "./promise.ts";

/** The context that a piece of work runs in. */
interface Scope {
  run<T>(fn: () => T): T;
}

/**
 * Calls `done` or `failed` when `value` has settled, or `done` at once if it is not a thenable. Returns what to
 * give the program: `value` itself, unless it is a native promise that `isFresh`, which means that nothing else holds
 * it. A lazy thenable, such as a query builder, is not started here. When the program starts it, it runs in `scope`.
 */
export function whenSettled<T>(
  value: T,
  isFresh: boolean,
  scope: Scope,
  done: Listener,
  failed: Listener,
): T {
  if (hasProperty(value, "then")) {
    try {
      if (isNativePromise(value)) return watchPromise(value, isFresh, done, failed) as T;
      if (watchThenable(value, scope, done, failed)) return value;
    } catch {
      // It is a proxy: of a promise, or one that throws when inspected. Treat it as a plain value.
    }
  }
  done(value);
  return value;
}

/** Whether `value` is an object with that property. Runs no getter, and never throws. */
export function hasProperty<T>(value: T, name: string): value is T & object {
  try {
    return Object(value) === value && name in (value as object);
  } catch {
    return false;
  }
}

/** The methods whose job is to return a new promise. We take it for fresh unless it has properties to lose. */
const CHAINERS = ["then", "catch", "finally"];

/** The methods that start a thenable's work. Mongoose has `exec`, and Drizzle and postgres.js have `execute`. */
const STARTERS = [...CHAINERS, "exec", "execute"];

/** Intercepts the program's first call that starts `thenable`, to learn the outcome. Returns false if it cannot. */
function watchThenable(thenable: object, scope: Scope, done: Listener, failed: Listener): boolean {
  let settled = false;
  const once =
    (listener: Listener): Listener =>
    (outcome) => {
      if (settled) return;
      settled = true;
      listener(outcome);
    };
  // A thenable may resolve to another.
  const resolved = once((value) => whenSettled(value, false, scope, done, failed));
  const rejected = once(failed);

  const release = interceptMethods(thenable, STARTERS, (call, args, name) => {
    release?.();
    const caller = currentSpan();
    // Bluebird's `catch` takes classes of errors ahead of its callback. Those must stay as they are.
    const listeners =
      name === "then" ? [resolved, rejected] : name === "catch" && args.length === 1 ? [rejected] : [];
    const callbacks = args.map((callback, index) =>
      typeof callback === "function" && (name === "then" || index === args.length - 1)
        ? wrapFunction(callback, (fn, self, results) => {
            listeners[index]?.(results[0]);
            return runUnder(caller, () => Reflect.apply(fn, self, results));
          })
        : callback,
    );
    try {
      const next = scope.run(() => call(callbacks));
      // If the call lacks a callback for success or for failure, watch the promise that it returns for that
      // outcome.
      const hasBothCallbacks =
        name === "then" && typeof args[0] === "function" && typeof args[1] === "function";
      if (hasBothCallbacks || !hasProperty(next, "then")) return next;
      const isFresh = CHAINERS.includes(name)
        ? isNativePromise(next) && Object.getOwnPropertyNames(next).length === 0
        : isAsyncFunction(Reflect.get(thenable, name));
      return whenSettled(next, isFresh, scope, resolved, rejected);
    } catch (error) {
      rejected(error);
      throw error;
    }
  });
  return release !== undefined;
}
