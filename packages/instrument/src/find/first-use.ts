import { wrapFunction } from "@trace/core";
import { builtin } from "../builtin.ts";
import { patchMethod } from "../patch/method.ts";
import { type Undo, undoAll } from "../patch/undo.ts";
import { type Loaded, writableExports } from "./loaded.ts";
import type { Package } from "./packages.ts";

/**
 * Calls `listener` when the program first calls a function that a file of `copy` exports, or a method of one of its
 * classes. That tells a library in use from one that something has only loaded. The calls are passed on unchanged.
 */
export function onFirstUse(file: Loaded, copy: Package, listener: () => void): Undo {
  const undos: Undo[] = [];
  const undo = undoAll(undos);
  let isUsed = false;
  function pass(method: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): unknown {
    if (!isUsed && !isLoading(copy)) {
      isUsed = true;
      undo();
      listener();
    }
    return Reflect.apply(method, self, args);
  }

  const { exports, sync } = writableExports(file);
  const watchMethods = (value: unknown): void => {
    const prototype: object = Object(Object(value).prototype);
    for (const name of functionsOf(prototype))
      if (name !== "constructor") undos.push(patchMethod(prototype, name, pass));
  };
  watchMethods(exports);
  if (typeof exports === "function" && !isClassName(exports.name))
    file.replace(wrapFunction(exports, pass), []);
  for (const name of functionsOf(Object(exports))) {
    const value: { readonly name: string } = Object(exports)[name];
    watchMethods(value);
    if (isClassName(value.name)) continue;
    undos.push(patchMethod(Object(exports), name, pass));
    try {
      sync();
    } catch {
      // An ES module's constant cannot be replaced.
    }
  }
  return undo;
}

/** A class is not replaced, since a program may compare it with an instance's `constructor`. */
function isClassName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** The names of an object's own functions that can be replaced. A compiler exports each through a getter. */
function functionsOf(object: object): string[] {
  const isCompiled = "__esModule" in object;
  return Object.entries(Object.getOwnPropertyDescriptors(object))
    .filter(([name, { value, get, configurable }]) => {
      const isFunction = typeof (get && isCompiled ? peek(object, name) : value) === "function";
      // `util.inherits` puts the parent class there, such as EventEmitter, which the whole process calls.
      return configurable && isFunction && name !== "super_";
    })
    .map(([name]) => name);
}

function peek(object: object, name: string): unknown {
  try {
    return Reflect.get(object, name);
  } catch {
    return undefined;
  }
}

/** A library may call itself as it loads. */
function isLoading({ root }: Package): boolean {
  const { cache } = builtin("node:module").createRequire(process.execPath);
  return Object.entries(cache).some(
    ([path, module]) => module?.loaded === false && path.replaceAll("\\", "/").startsWith(`${root}/`),
  );
}
