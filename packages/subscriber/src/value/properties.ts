import { placeholder } from "@trace/core";

/** Any object, typed so that any property can be read. */
export type Unknown = Readonly<Record<string, unknown>>;

/** Listing this many keys takes a millisecond. Such a list is cached, in case several fields hold the same object. */
const MANY_KEYS = 10_000;

let wideObjects: WeakMap<object, readonly string[]> | undefined;

/**
 * The name of a value's built-in type, such as "Map". Unlike `instanceof`, it holds across realms.
 * @internal
 */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/**
 * The name of an object's class, or `""` if it has none.
 * @internal
 */
export function classNameOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" ? name : "";
}

/** @internal */
export function isObject(value: unknown): value is Unknown {
  return typeof value === "object" && value !== null;
}

/** A property, or a placeholder if its getter throws. */
export function readProperty(object: object, key: string | number): unknown {
  try {
    return (object as Unknown)[key];
  } catch (error) {
    return placeholder(error);
  }
}

/**
 * Gives `object` a property of its own, even if the key is `__proto__` or its class has a setter for it.
 * @internal
 */
export function setProperty(object: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** `Object.keys`, except that a very long list is cached until the next microtask. */
export function keysOf(object: object): readonly string[] {
  return rememberedKeys(object) ?? rememberKeys(object, Object.keys(object));
}

/**
 * The cached keys of `object`, if it has any. For a loop that would otherwise list the keys itself.
 * @internal
 */
export function rememberedKeys(object: object): readonly string[] | undefined {
  return wideObjects?.get(object);
}

/**
 * Caches `keys` for `rememberedKeys` if there are very many, and returns them.
 * @internal
 */
export function rememberKeys(object: object, keys: readonly string[]): readonly string[] {
  if (keys.length < MANY_KEYS) return keys;
  if (wideObjects === undefined) {
    void Promise.resolve().then(() => {
      wideObjects = undefined;
    });
    wideObjects = new WeakMap();
  }
  wideObjects.set(object, keys);
  return keys;
}
