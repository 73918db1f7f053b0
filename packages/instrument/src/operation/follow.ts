// Learns from a call's result when its work ends, with no change to what the program sees.
import type { Operation } from "./operation.ts";
import { followThenable, isThenable } from "./thenable.ts";

const PROMISE: object = Object.getPrototypeOf((async () => {})());

/**
 * Ends `operation` when the work behind `result` ends, and returns what to give the program. `isFresh` says that
 * nobody else holds a promise.
 */
export function follow(operation: Operation, result: unknown, isFresh: boolean): unknown {
  if (Object(result) !== result) operation.settle(result);
  else if (isNative(result)) return followPromise(operation, result, isFresh);
  else if (isThenable(result) && isFresh) return derive(operation, result);
  else if (isThenable(result)) followThenable(result, () => operation);
  else if (has(result, "emit") && has(result, "on")) followEmitter(operation, result as object);
  else if (has(result, "next") && has(result, Symbol.asyncIterator))
    followIterator(operation, result as object);
  else operation.settle(result);
  return result;
}

/**
 * To watch a promise is to handle it, so a rejection that the program forgets would no longer be reported. A derived
 * promise in its place fixes that, but only if the program cannot tell them apart, and nothing else handles the first.
 */
function followPromise(operation: Operation, promise: Promise<unknown>, isFresh: boolean): unknown {
  if (isFresh && Object.getPrototypeOf(promise) === PROMISE && Object.keys(promise).length === 0)
    return derive(operation, promise);
  promise.then(
    (value) => operation.settle(value),
    (error: unknown) => operation.fail(error),
  );
  return promise;
}

function derive(operation: Operation, promise: PromiseLike<unknown>): unknown {
  return promise.then(
    (value) => {
      operation.settle(value);
      return value;
    },
    (error: unknown) => {
      operation.fail(error);
      throw error;
    },
  );
}

/** A subclass with a `then` of its own may be lazy, and so does not count. */
function isNative(value: unknown): value is Promise<unknown> {
  return (value as Partial<Promise<unknown>>).then === (PROMISE as Promise<unknown>).then;
}

/** A stream that closes before its end, and with no error, was destroyed by the program. */
function followEmitter(operation: Operation, emitter: object): void {
  const isReadable = has(emitter, "read");
  operation.observe(emitter, "emit", (event: unknown, error: unknown) => {
    if (event === "end" || (event === "finish" && !isReadable)) operation.complete();
    else if (event === "close" || (event === "error" && Object(error).name === "AbortError"))
      operation.abort();
    else if (event === "error") operation.fail(error);
  });
}

/** Each step of an async iterator is a promise of its own, so a derived one can take its place. */
function followIterator(operation: Operation, iterator: object): void {
  for (const name of ["next", "return", "throw"].filter((one) => has(iterator, one))) {
    const step = Reflect.get(iterator, name) as (...args: unknown[]) => Promise<IteratorResult<unknown>>;
    async function value(this: unknown, ...args: unknown[]): Promise<IteratorResult<unknown>> {
      try {
        const result = await step.apply(this, args);
        if (result.done && name === "next") operation.complete();
        else if (result.done) operation.abort();
        return result;
      } catch (error) {
        operation.fail(error);
        throw error;
      }
    }
    Reflect.defineProperty(iterator, name, { value, writable: true, configurable: true });
  }
}

function has(value: unknown, name: PropertyKey): boolean {
  return typeof Reflect.get(value as object, name) === "function";
}
