/** `"Map"`, `"Date"` and so on. Unlike `instanceof` it holds across realms, and jest runs tests in another. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** Whether `value` is an object literal, of any realm. */
export function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return tagOf(value) === "Object" && (prototype === null || Object.getPrototypeOf(prototype) === null);
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null;
}
