/* Tells which functions return a fresh promise from each call: one that nothing else holds. */

/** Our wrappers of async functions. */
const wrappers = new WeakSet<object>();

/**
 * Whether `fn` is declared `async`, or is our wrapper of such a function. The tag alone does not tell: a proxy has it
 * too, and so does a memoizer that mimics its function, and either may return a cached promise. A bound function hides
 * which of these it calls.
 */
export function isAsyncFunction(fn: object): boolean {
  try {
    if (Reflect.get(fn, Symbol.toStringTag) !== "AsyncFunction") return false;
    return /^async\b/.test(Function.prototype.toString.call(fn)) || wrappers.has(fn);
  } catch {
    // It is a proxy that refuses unknown properties.
    return false;
  }
}

/** Returns `wrapper`, which passes on what `fn` returns, and so counts as async from now on if `fn` does. */
export function passesOn<F extends object>(fn: object, wrapper: F): F {
  if (isAsyncFunction(fn)) wrappers.add(wrapper);
  return wrapper;
}
