import { builtin } from "../builtin.ts";
import type { Undo } from "../patch/undo.ts";

/** Loading one of these prints a warning in some releases, so only the program may do it. */
const EXPERIMENTAL: readonly string[] = ["node:sqlite"];

/**
 * Calls `listener` with one of Node's modules, if this release has it. For an experimental one, that waits until the
 * program has loaded it.
 *
 * Node adds each module to `process.moduleLoadList` before it hands it over, be that to `import`, `require` or
 * `getBuiltinModule`. No hook sees all three, but the list's prototype sees each new element.
 */
export function watchBuiltin(name: string, listener: (exports: unknown) => void): Undo {
  const list = (globalThis.process as { moduleLoadList?: string[] } | undefined)?.moduleLoadList ?? [];
  const entry = `NativeModule ${name.replace("node:", "")}`;
  let isActive = true;
  function announce(): void {
    const exports = builtin(name);
    if (exports !== undefined) listener(exports);
  }
  if (!EXPERIMENTAL.includes(name) || list.includes(entry)) {
    announce();
    return () => {};
  }

  const inherited: object = Object.getPrototypeOf(list);
  const watcher: object = new Proxy(Object.create(inherited), {
    set(target, key, value, receiver): boolean {
      const isSet = Reflect.set(target, key, value, receiver);
      if (isActive && value === entry) announce();
      return isSet;
    },
  });
  Reflect.setPrototypeOf(list, watcher);
  return () => {
    isActive = false;
    if (Object.getPrototypeOf(list) === watcher) Reflect.setPrototypeOf(list, inherited);
  };
}
