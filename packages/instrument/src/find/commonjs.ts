import { builtin } from "../builtin.ts";
import { patchMethod } from "../patch/method.ts";
import { type Undo, undoAll } from "../patch/undo.ts";
import type { Loaded } from "./loaded.ts";

/**
 * Calls `listener` with each CommonJS file that has loaded, and each that loads later. Node runs them all through
 * `Module.prototype.load`, even for an `import`.
 */
export function watchCommonJs(listener: (file: Loaded) => void): Undo {
  const Module = builtin("node:module");
  if (typeof Module?.createRequire !== "function") return () => {};

  function announce(path: string, module: NodeJS.Module): void {
    const replace = (changed: object): void => {
      module.exports = changed;
    };
    listener({ path, exports: module.exports, replace });
  }

  for (const [path, module] of Object.entries(Module.createRequire(process.execPath).cache ?? {})) {
    if (module?.loaded) announce(path, module);
  }
  const seen = new WeakSet<object>();
  const after = (name: string, pathAt: number): Undo =>
    patchMethod<NodeJS.Module>(Module.prototype, name, (method, module, args) => {
      const result = method.apply(module, args);
      if (!seen.has(module)) announce(String(args[pathAt]), module);
      seen.add(module);
      return result;
    });
  // By the end of `load`, Node 20 has taken the exports for an `import`. But a compile cache may skip `_compile`.
  return undoAll([after("_compile", 1), after("load", 0)]);
}
