import { builtin } from "../builtin.ts";
import { patchMethod } from "../patch/method.ts";
import type { Undo } from "../patch/undo.ts";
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
  return patchMethod<NodeJS.Module>(Module.prototype, "load", (load, module, args) => {
    const result = load.apply(module, args);
    announce(String(args[0]), module);
    return result;
  });
}
