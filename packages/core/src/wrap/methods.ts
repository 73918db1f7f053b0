/*
 * Intercepts the method calls of one object, such as a query builder or a generator, and adds nothing to it. Libraries
 * copy an object's own properties onto other objects, as got does, and a `then` of ours would answer for those too.
 *
 * So the method is wrapped on the object's class, or in place if it is the object's own. The wrapper looks `this` up,
 * and only passes the call on for any other object. It is removed when no object needs it.
 */
import { passesOn } from "./async-function.ts";
import { type AnyFunction, wrapFunction } from "./function.ts";

type Call = (args: unknown[]) => unknown;

/** Runs in place of the method called `name`. `call` goes on to that method. */
type Interceptor = (call: Call, args: unknown[], name: string) => unknown;

/** A method that is wrapped. */
interface Patch {
  readonly wrapper: AnyFunction;
  /** For each object, its interceptors, innermost first. */
  readonly interceptors: WeakMap<object, readonly Interceptor[]>;
  /** The number of interceptors, over all objects. */
  count: number;
  undo(): void;
}

/** Without a limit, a thenable that is returned many times and never awaited would collect interceptors forever. */
const MAX_INTERCEPTORS = 64;

/** Each patch, by its wrapper. */
const patches = new WeakMap<AnyFunction, Patch>();

/** The method that an object has itself. A getter is not run, since that could have an effect. */
export function ownMethod(object: object, name: string): AnyFunction | undefined {
  const value: unknown = Object.getOwnPropertyDescriptor(object, name)?.value;
  return typeof value === "function" ? (value as AnyFunction) : undefined;
}

function methodOf(object: object | null, name: string): AnyFunction | undefined {
  if (object === null) return undefined;
  return Object.hasOwn(object, name)
    ? ownMethod(object, name)
    : methodOf(Object.getPrototypeOf(object), name);
}

/** Whether `method` is the runtime's own method of that name. */
export function isBuiltIn(method: AnyFunction | undefined, name: string): boolean {
  if (method === undefined) return false;
  const text = Function.prototype.toString.call(method);
  return text.startsWith(`function ${name}()`) && text.includes("[native code]");
}

/**
 * Sends calls of some methods of `object` through `interceptor`. Returns a function that stops this, or undefined if
 * the first method is missing or cannot be wrapped.
 */
export function interceptMethods(
  object: object,
  names: readonly string[],
  interceptor: Interceptor,
): (() => void) | undefined {
  const releases: (() => void)[] = [];
  for (const name of names) {
    const release = interceptMethod(object, name, interceptor);
    if (release !== undefined) releases.push(release);
    if (releases.length === 0) return undefined;
  }
  return () => {
    for (const release of releases.splice(0)) release();
  };
}

function interceptMethod(object: object, name: string, interceptor: Interceptor): (() => void) | undefined {
  const method = methodOf(object, name);
  if (method === undefined) return undefined;
  const holder: object = Object.hasOwn(object, name) ? object : Object.getPrototypeOf(object);
  const isInherited = !Object.hasOwn(holder, name);
  // Leave a prototype such as `Promise.prototype` alone: it serves the whole program.
  if (holder !== object && !isInherited && isBuiltIn(method, name)) return undefined;
  const patch = (isInherited ? undefined : patches.get(method)) ?? patchMethod(holder, name, method);
  if (patch === undefined) return undefined;
  const { interceptors, wrapper } = patch;
  const earlier = interceptors.get(object) ?? [];
  if (earlier.length === MAX_INTERCEPTORS) return undefined;

  interceptors.set(object, [...earlier, interceptor]);
  patch.count++;
  const release = (): void => {
    interceptors.set(object, interceptors.get(object)?.filter((other) => other !== interceptor) ?? []);
    if (--patch.count === 0) patch.undo();
  };
  // A proxy may hand out something else, such as the method bound to its target. We would never hear of the call.
  if (Reflect.get(object, name) === wrapper) return release;
  release();
  return undefined;
}

function patchMethod(holder: object, name: string, method: AnyFunction): Patch | undefined {
  const own = Object.getOwnPropertyDescriptor(holder, name);
  const interceptors = new WeakMap<object, readonly Interceptor[]>();
  const wrapper = wrapFunction(method, (_, self, args) => {
    // An inherited method may have been replaced since, as by a test's spy.
    const current = own ? method : (methodOf(Object.getPrototypeOf(holder), name) ?? method);
    let call: Call = (passed) => Reflect.apply(current, self, passed);
    for (const interceptor of interceptors.get(self as object) ?? []) {
      const inner = call;
      call = (passed): unknown => interceptor(inner, passed, name);
    }
    return call(args);
  });
  if (!Reflect.defineProperty(holder, name, { writable: true, configurable: true, ...own, value: wrapper })) {
    return undefined;
  }
  const undo = (): void => {
    if (ownMethod(holder, name) !== wrapper) return;
    if (own) Reflect.defineProperty(holder, name, own);
    else Reflect.deleteProperty(holder, name);
  };
  const patch = { wrapper, interceptors, count: 0, undo };
  patches.set(passesOn(method, wrapper), patch);
  return patch;
}
