import { builtin } from "../builtin.ts";
import type { Undo } from "../patch/undo.ts";
import { type Assign, REGISTRY } from "./announce.ts";
import { addHook } from "./hooks.ts";
import type { Loaded } from "./loaded.ts";
import type { Wanted } from "./packages.ts";

type Namespace = Readonly<Record<string, unknown>>;

/** Shared by every copy of this package. */
interface Registry {
  /** The modules so far, by their paths. */
  readonly files: Map<string, Loaded>;
  readonly listeners: Set<(file: Loaded) => void>;
  announce(url: string, namespace: Namespace, assign: Assign): void;
}

const KEY = Symbol.for(REGISTRY);
const globals = globalThis as { [KEY]?: Registry };

/**
 * Calls `listener` with each wanted ES module that is evaluated from now on, and each that an earlier call saw. Throws
 * if it cannot add its hook.
 */
export function watchEsm(wanted: readonly Wanted[], listener: (file: Loaded) => void): Undo {
  const removeHook = addHook(wanted.map(({ name, otherNames, files }) => ({ name, otherNames, files })));
  globals[KEY] ??= createRegistry();
  const { files, listeners } = globals[KEY];
  for (const file of files.values()) listener(file);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    removeHook();
  };
}

/** Whether the file has been seen as an ES module. Node's CommonJS loader sees it too, if it was required. */
export function isEsm(path: string): boolean {
  return globals[KEY]?.files.has(path) === true;
}

function createRegistry(): Registry {
  return {
    files: new Map(),
    listeners: new Set(),
    announce(url, namespace, assign): void {
      const replace = (changed: object, names: readonly string[]): void => {
        for (const name of names) replaceExport(namespace, name, Reflect.get(changed, name), assign);
      };
      const file = { path: builtin("node:url").fileURLToPath(url), exports: namespace, replace };
      this.files.set(file.path, file);
      for (const listener of this.listeners) listener(file);
    },
  };
}

function replaceExport(namespace: Namespace, name: string, value: unknown, assign: Assign): void {
  // A declared function has the name of its variable, whatever name it is exported under.
  const { name: variable } = Object(namespace[name]);
  try {
    if (/^[\p{ID_Continue}$]+$/u.test(variable)) assign(variable, value);
  } catch {
    // It is a constant, or it is declared in another file.
  }
  if (namespace[name] === value) return;
  throw new Error(
    `the export "${name}" is not a function declaration of this file, so it cannot be replaced; patch a method, or name the file that declares it in files`,
  );
}
