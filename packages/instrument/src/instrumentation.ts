import {
  BOOLEAN,
  checkOptions,
  checkValue,
  FUNCTION,
  type Rule,
  type Rules,
  STRING,
} from "@trace/core/options";
import { isRange } from "./find/versions.ts";
import type { Kit } from "./kit/kit.ts";
import type { Undo } from "./patch/undo.ts";

/**
 * How to trace one library. `Exports` is the type of what the library exports.
 *
 * @example
 * export default {
 *   name: "memjs",
 *   versions: ">=1.3 <2",
 *   patch({ Client }, kit) {
 *     kit.trace(Client.prototype, "get", ([key]) => query(`GET ${key}`));
 *   },
 * } satisfies Instrumentation<typeof import("memjs")>;
 */
export interface Instrumentation<Exports = unknown> {
  /** The name of the package, or of one of Node's modules, such as `node:http`. */
  readonly name: string;
  /** Other packages with the same files: an earlier name, a fork or a generated copy. A final `*` stands for any text. */
  readonly otherNames?: readonly string[] | undefined;
  /**
   * The versions that `patch` works with, as `">=2"` or `">=2.1 <4"`. Any other is left alone, with a warning
   * when the program first uses it.
   * @default every version
   */
  readonly versions?: string | undefined;
  /**
   * The files to patch, by their paths in the package, such as `"lib/pool.js"`.
   * @default the package's main entry point, in each of its formats
   */
  readonly files?: readonly string[] | undefined;
  /**
   * Whether any of those files may be an ES module. `false` spares the process a hook on every `import`.
   * @default true
   */
  readonly esm?: boolean | undefined;
  /**
   * The target of the spans and events, unless their {@link Work} has one.
   * @default the name
   */
  readonly target?: string | undefined;
  /**
   * Finds the library inside a bundle, where it has no files. It is asked once about each subclass of `EventEmitter`
   * that the program constructs. If it returns true, `patch` gets `{ prototype }` in place of the exports.
   */
  recognize?(prototype: object): boolean;
  /**
   * Called for each file of each copy of the library, once that has loaded and before the program gets it. The kit
   * undoes its own patches. Return a function to undo anything else.
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: most return nothing
  patch(exports: Exports, kit: Kit): void | Undo;
}

const NAME: Rule = {
  accepts: (value) => typeof value === "string" && value !== "",
  advice: "give the name of the package to trace",
};

const RULES: Rules<Instrumentation> = {
  name: { ...NAME, aliases: ["package", "module"] },
  versions: { accepts: isRange, advice: 'give a range such as ">=2" or ">=2.1 <4"' },
  otherNames: { accepts: isTextList, advice: "give a list of names of packages" },
  files: { accepts: isTextList, advice: 'give a list of paths in the package, such as ["lib/pool.js"]' },
  esm: BOOLEAN,
  target: STRING,
  recognize: FUNCTION,
  patch: FUNCTION,
};

/** Throws unless `value` is a valid instrumentation. The message begins with `place`, and ends with the fix. */
export function checkInstrumentation(place: string, value: Instrumentation): void {
  checkValue(place, "an instrumentation", value, {
    accepts: (one) => typeof one === "object" && one !== null,
    advice: "give an object with name and patch",
  });
  checkValue(place, "an instrumentation's name", value.name, NAME);
  const own = `${place}: the instrumentation of ${value.name}`;
  checkOptions(own, value, RULES);
  checkValue(own, "patch", value.patch, FUNCTION);
}

function isTextList(value: unknown): boolean {
  return Array.isArray(value) && value.every((one) => typeof one === "string");
}
