import { wrapFunction } from "@trace/core";
import type { Undo } from "./undo.ts";

/** A function with any parameters and result. */
export type Method = (...args: unknown[]) => unknown;

/** Takes the place of a method. `method.apply(self, args)` makes the call that the program asked for. */
export type Around<Self = unknown> = (method: Method, self: Self, args: unknown[]) => unknown;

/**
 * Sends each call of a method through `around`. The replacement has the method's name, length and properties. Does
 * nothing if the method is missing.
 *
 * Other tools may patch and restore the same method, before or after. If one has wrapped ours, undoing leaves ours in
 * place, where it only passes calls on.
 *
 * @example
 * const undo = patchMethod(console, "log", (log, self, args) => log.apply(self, ["app:", ...args]));
 */
export function patchMethod<Self>(object: object, name: PropertyKey, around: Around<Self>): Undo {
  let isActive = true;
  let remove = install();

  function install(): Undo {
    const original: unknown = Reflect.get(object, name);
    if (typeof original !== "function") return () => {};
    const own = Object.getOwnPropertyDescriptor(object, name);
    const wrapper = besideShimmer(
      wrapFunction(original, (captured, self, args) => {
        // An inherited method is looked up each time, since node:domain and others replace one later.
        const method = own ? captured : (Reflect.get(Object.getPrototypeOf(object), name) as Method);
        return isActive ? around(method, self as Self, args) : Reflect.apply(method, self, args);
      }),
      (unwrap) => {
        remove();
        unwrap();
        if (isActive) remove = install();
      },
    );
    const { configurable = true, enumerable = false } = own ?? {};
    Object.defineProperty(object, name, { value: wrapper, writable: true, configurable, enumerable });
    return () => {
      if (Reflect.get(object, name) !== wrapper) return;
      if (own) Object.defineProperty(object, name, own);
      else Reflect.deleteProperty(object, name);
    };
  }

  return () => {
    isActive = false;
    remove();
  };
}

/**
 * OpenTelemetry and other users of shimmer remove a wrapper by calling its `__unwrap`, also before they wrap a method
 * again. That works only for the outermost wrapper, so `stepAside` takes ours away for the call.
 */
function besideShimmer(wrapper: object, stepAside: (unwrap: () => void) => void): object {
  const unwrap: unknown = Reflect.get(wrapper, "__unwrap");
  if (typeof unwrap !== "function") return wrapper;
  return new Proxy(wrapper, {
    get: (target, key): unknown =>
      key === "__unwrap" ? (): void => stepAside(unwrap as () => void) : Reflect.get(target, key),
  });
}
