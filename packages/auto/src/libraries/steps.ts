import type { Method } from "@trace/instrument";

/** Takes one step of an async iterator by calling `step`, and gives the program its outcome. */
export type AroundStep = (
  step: () => Promise<IteratorResult<unknown>>,
  name: "next" | "return" | "throw",
) => Promise<IteratorResult<unknown>>;

/** Sends each step of one iterator through `around`. It stays the same object, and nothing is read ahead. */
export function aroundSteps(iterator: object, around: AroundStep): void {
  for (const name of ["next", "return", "throw"] as const) {
    replaceOwn(iterator, name, (step, args) => around(() => step(...args) as never, name));
  }
}

/** Replaces a method of an object that serves one call, if it has that method. It is never undone. */
export function replaceOwn(
  object: object,
  name: PropertyKey,
  around: (method: Method, args: unknown[]) => unknown,
): void {
  const method: unknown = Reflect.get(object, name);
  if (typeof method !== "function") return;
  const bound: Method = method.bind(object);
  const value: Method = (...args) => around(bound, args);
  Reflect.defineProperty(object, name, { value, writable: true, configurable: true });
}
