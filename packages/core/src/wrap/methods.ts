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

/** Without a limit, a thenable that is returned many times and never awaited would collect interceptors forever. */
const MAX_INTERCEPTORS = 64;

/** The patches of each holder, by name. They are kept when unused, since making one for each call is slow. */
const patches = new WeakMap<object, Map<string, Patch>>();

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
  // Leave a prototype such as `Promise.prototype` alone: it serves the whole program.
  if (holder !== object && isBuiltIn(ownMethod(holder, name), name)) return undefined;
  const patch = patchOf(holder, name, method);
  if (!patch.add(object, interceptor)) return undefined;
  const release = (): void => patch.remove(object, interceptor);
  // A proxy may hand out something else, such as the method bound to its target. We would never hear of the call.
  if (Reflect.get(object, name) === patch.wrapper) return release;
  release();
  return undefined;
}

function patchOf(holder: object, name: string, method: AnyFunction): Patch {
  const byName = patches.get(holder) ?? new Map<string, Patch>();
  const known = byName.get(name);
  if (known !== undefined && (method === known.wrapper || method === known.method)) return known;
  const patch = new Patch(holder, name, method);
  patches.set(holder, byName.set(name, patch));
  return patch;
}

/** The wrapper of one method of `holder`. It is in place while any object has an interceptor. */
class Patch {
  readonly method: AnyFunction;
  readonly wrapper: AnyFunction;
  readonly #holder: object;
  readonly #name: string;
  /** For each object, its interceptors, innermost first. */
  readonly #interceptors = new WeakMap<object, readonly Interceptor[]>();
  #count = 0;
  /** The property that the wrapper replaced. Undefined if the holder inherits the method. */
  #replaced: PropertyDescriptor | undefined;

  constructor(holder: object, name: string, method: AnyFunction) {
    this.#holder = holder;
    this.#name = name;
    this.method = method;
    const wrapper = wrapFunction(method, (_, self, args) => this.#call(self, args));
    this.wrapper = passesOn(method, wrapper);
  }

  add(object: object, interceptor: Interceptor): boolean {
    const earlier = this.#interceptors.get(object) ?? [];
    if (earlier.length === MAX_INTERCEPTORS || !(this.#isInPlace() || this.#install())) return false;
    this.#interceptors.set(object, [...earlier, interceptor]);
    this.#count++;
    return true;
  }

  remove(object: object, interceptor: Interceptor): void {
    const others = this.#interceptors.get(object)?.filter((other) => other !== interceptor);
    if (others?.length) this.#interceptors.set(object, others);
    else this.#interceptors.delete(object);
    if (--this.#count > 0 || !this.#isInPlace()) return;
    if (this.#replaced) Reflect.defineProperty(this.#holder, this.#name, this.#replaced);
    else Reflect.deleteProperty(this.#holder, this.#name);
  }

  #isInPlace(): boolean {
    return ownMethod(this.#holder, this.#name) === this.wrapper;
  }

  #install(): boolean {
    this.#replaced = Object.getOwnPropertyDescriptor(this.#holder, this.#name);
    const descriptor = { writable: true, configurable: true, ...this.#replaced, value: this.wrapper };
    return Reflect.defineProperty(this.#holder, this.#name, descriptor);
  }

  #call(self: unknown, args: unknown[]): unknown {
    // An inherited method may have been replaced since, as by a test's spy.
    const inherited = this.#replaced ? undefined : methodOf(Object.getPrototypeOf(this.#holder), this.#name);
    let call: Call = (passed) => Reflect.apply(inherited ?? this.method, self, passed);
    for (const interceptor of this.#interceptors.get(self as object) ?? []) {
      const inner = call;
      call = (passed): unknown => interceptor(inner, passed, this.#name);
    }
    return call(args);
  }
}
