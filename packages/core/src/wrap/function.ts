import type { Span } from "../contract/span.ts";
import { passesOn } from "./async-function.ts";

/** A function with any parameters and result. */
export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

/** What the reflect-metadata package adds to `Reflect`. NestJS keeps a method's routes and guards there. */
interface MetadataApi {
  getOwnMetadataKeys?(target: object): unknown[];
  getOwnMetadata(key: unknown, target: object): unknown;
  defineMetadata(key: unknown, value: unknown, target: object): void;
}

/**
 * For integrations: a function that sends each call through `apply`, and otherwise looks like `fn`. It shares the
 * name, length and properties of `fn`, even those that are set later, and has a copy of its `Reflect` metadata.
 * `new` goes straight to `fn`.
 *
 * @example
 * client.send = wrapFunction(client.send, (send, self, args) => log.inSpan("send", () => send.apply(self, args)));
 */
export function wrapFunction<F extends object>(
  fn: F,
  apply: (fn: (...args: unknown[]) => unknown, self: unknown, args: unknown[]) => unknown,
): F {
  const wrapper = new Proxy<AnyFunction>(fn as AnyFunction, { apply, get });
  // reflect-metadata looks a function up by identity, so the wrapper needs its own copy.
  const api = Reflect as unknown as MetadataApi;
  for (const key of api.getOwnMetadataKeys?.(fn) ?? []) {
    api.defineMetadata(key, api.getOwnMetadata(key, fn), wrapper);
  }
  return wrapper as F;
}

/**
 * Wraps `fn` so that it always runs in `span`. Anything but a function, such as a missing callback, is returned as
 * it is.
 */
export function bindTo<F extends object>(span: Span, fn: F): F {
  if (typeof fn !== "function") return fn;
  const bound = wrapFunction(fn, (inner, self, args) => span.run(() => Reflect.apply(inner, self, args)));
  return passesOn(fn, bound);
}

/** Makes `toString()` give the source of the original. Dependency injectors read parameter names from it. */
function get(fn: object, key: PropertyKey): unknown {
  const value: unknown = Reflect.get(fn, key);
  return value === Function.prototype.toString ? (value as AnyFunction).bind(fn) : value;
}
