import { reportError, wrapFunction } from "@trace/core";
import type { Undo } from "./undo.ts";

/** A function with any parameters and result. */
export type Method = (...args: unknown[]) => unknown;

/**
 * Takes the place of a method. `method.apply(self, args)` makes the call that the program asked for, and
 * `callerOf(callee)` gives the place where it asked.
 */
export type Around<Self = unknown> = (
  method: Method,
  self: Self,
  args: unknown[],
  callee: (...args: never[]) => unknown,
) => unknown;

/** For each wrapper that has been undone, what takes it away once no other wrapper covers it. */
const leftovers = new WeakMap<object, Undo>();

/**
 * Sends each call of a method through `around`. The replacement has the method's name, length and properties. Does
 * nothing if the method is missing. One that cannot be replaced, as on a frozen object, is reported and left alone.
 *
 * Other tools may patch and restore the same method, before or after. If one has wrapped ours, undoing leaves ours in
 * place, where it only passes calls on. A getter is patched for as long as it gives the function that it gives now.
 *
 * @example
 * const undo = patchMethod(console, "log", (log, self, args) => log.apply(self, ["app:", ...args]));
 */
export function patchMethod<Self>(object: object, name: PropertyKey, around: Around<Self>): Undo {
  let isActive = true;
  let undo: Undo | undefined;

  function install(): void {
    const original: unknown = Reflect.get(object, name);
    if (typeof original !== "function") return;
    const own = Object.getOwnPropertyDescriptor(object, name);

    function callee(captured: Method, self: unknown, args: unknown[]): unknown {
      // An inherited method is looked up each time, since node:domain and others replace one later.
      const method: Method = own ? captured : Reflect.get(Object.getPrototypeOf(object), name, object);
      if (!isActive) return Reflect.apply(method, self, args);
      // Not a tail call: JavaScriptCore would drop this frame, which `callerOf` looks for.
      const [result] = [around(method, self as Self, args, callee)];
      return result;
    }

    const wrapper = besideShimmer(wrapFunction(original, callee), (unwrap) => {
      const wasOutermost = restore();
      unwrap();
      if (wasOutermost && isActive) install();
    });
    const restore = replace(object, name, original, wrapper);

    function remove(): void {
      if (restore()) leftovers.get(original as object)?.();
    }
    undo = (): void => {
      leftovers.set(wrapper, remove);
      remove();
    };
  }

  try {
    install();
  } catch (cause) {
    reportError(new Error(`cannot patch the method ${String(name)}, so its calls are not traced`, { cause }));
  }
  return () => {
    isActive = false;
    undo?.();
  };
}

/**
 * Puts `wrapper` where `original` is, in a property of the same kind. The result restores the property and gives
 * true, unless it has been replaced or frozen since.
 */
function replace(object: object, name: PropertyKey, original: object, wrapper: object): () => boolean {
  const own = Object.getOwnPropertyDescriptor(object, name);
  function get(this: unknown): unknown {
    const current: unknown = own?.get?.call(this);
    return current === original ? wrapper : current;
  }
  const attributes = own ?? { writable: true, configurable: true };
  Object.defineProperty(object, name, own?.get ? { get } : { ...attributes, value: wrapper });
  return () => {
    const now = Object.getOwnPropertyDescriptor(object, name);
    if (now?.value !== wrapper && now?.get !== get) return false;
    return own ? Reflect.defineProperty(object, name, own) : Reflect.deleteProperty(object, name);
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
