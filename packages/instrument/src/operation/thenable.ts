// A thenable may do its work only once `then` is called, so we never call it. We wait until the program does. The patch
// goes on the prototype that has the method, because libraries copy the own properties of such objects.
import { patchMethod } from "../patch/method.ts";
import type { Operation } from "./operation.ts";

type Handler = ((outcome: unknown) => unknown) | undefined;

const patched = new WeakSet<object>();
/** How to get the operation of each thenable whose `then` has not been called yet. */
const waiting = new WeakMap<object, () => Operation | undefined>();

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return Object(value) === value && typeof (value as Partial<PromiseLike<unknown>>).then === "function";
}

/** Calls `start` when the program first calls `then`, and ends the operation that it returns with the outcome. */
export function followThenable(thenable: object, start: () => Operation | undefined): void {
  waiting.set(thenable, start);
  let owner = thenable;
  while (!Object.hasOwn(owner, "then")) owner = Object.getPrototypeOf(owner);
  if (patched.has(owner)) return;
  patched.add(owner);
  patchMethod<object>(owner, "then", (then, self, args) => {
    const operation = waiting.get(self)?.();
    if (operation === undefined) return then.apply(self, args);
    waiting.delete(self);
    const [onValue, onError] = args.map((arg) =>
      typeof arg === "function" ? operation.bind(arg) : undefined,
    ) as Handler[];
    const fulfilled: Handler = (value) => {
      operation.settle(value);
      return onValue ? onValue(value) : value;
    };
    const rejected: Handler = (error) => {
      operation.fail(error);
      if (onError) return onError(error);
      throw error;
    };
    try {
      return operation.span.run(() => then.call(self, fulfilled, rejected));
    } catch (error) {
      operation.fail(error);
      throw error;
    }
  });
}
