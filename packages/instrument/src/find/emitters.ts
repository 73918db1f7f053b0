import { builtin } from "../builtin.ts";
import { patchMethod } from "../patch/method.ts";
import type { Undo } from "../patch/undo.ts";

/**
 * Calls `listener` once with the prototype of each class of `EventEmitter`, as the next instance of it is being
 * constructed. The constructor of `EventEmitter` calls `init`, which node:domain replaces too.
 */
export function watchEmitters(listener: (prototype: object) => void): Undo {
  const seen = new WeakSet<object>();
  return patchMethod<object>(builtin("node:events") ?? {}, "init", (init, emitter, args) => {
    const prototype: object | null = Object.getPrototypeOf(Object(emitter));
    if (prototype !== null && !seen.has(prototype)) {
      seen.add(prototype);
      listener(prototype);
    }
    return init.apply(emitter, args);
  });
}
