export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return typeof value === "object" && typeof (value as PromiseLike<unknown> | null)?.then === "function";
  } catch {
    return false;
  }
}

/** A full promise, such as a library's own, chains to its own class. A bare thenable may not chain at all. */
export function chainable(thenable: PromiseLike<unknown>): PromiseLike<unknown> {
  return "catch" in thenable ? thenable : Promise.resolve(thenable);
}

/**
 * Calls `done` or `failed` once `result` has settled, and returns a promise that settles as it does.
 * Returning `result` itself would mark it as handled, and so hide a rejection that nobody awaits.
 */
export function afterSettling<T extends PromiseLike<unknown>>(
  result: T,
  done: (value: unknown) => void,
  failed: (error: unknown) => void,
): T {
  const next = chainable(result).then(
    (value) => {
      done(value);
      return value;
    },
    (error) => {
      failed(error);
      throw error;
    },
  ) as T;
  // Some promises carry extras, as the one from a promisified `exec` carries `child`.
  if (result instanceof Promise) for (const key in result) Reflect.set(next, key, Reflect.get(result, key));
  return next;
}
