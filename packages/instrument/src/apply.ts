import { ANY, checkOptions, checkValue, FUNCTION, type Rules, STRING, warnOnce } from "@trace/core/options";
import { watchBuiltin } from "./find/builtins.ts";
import { watchCommonJs } from "./find/commonjs.ts";
import { watchEmitters } from "./find/emitters.ts";
import { isEsm, watchEsm } from "./find/esm.ts";
import { onFirstUse } from "./find/first-use.ts";
import { type Loaded, writableExports } from "./find/loaded.ts";
import { hasAny, isInstalled, locate, type Package, sieve } from "./find/packages.ts";
import { describeRange, isInRange } from "./find/versions.ts";
import { checkInstrumentation, type Instrumentation } from "./instrumentation.ts";
import { LibraryKit } from "./kit/library-kit.ts";
import { type Undo, undoAll } from "./patch/undo.ts";

/** The options of {@link applyInstrumentations}. */
export interface ApplyOptions {
  /**
   * Libraries by the names of their packages, for those that cannot be found as they load: in a bundle, or an ES
   * module that was imported before this call. Their versions are not checked.
   */
  readonly modules?: Readonly<Record<string, unknown>> | undefined;
  /**
   * An operation that takes this many milliseconds is logged at warn, unless its {@link Work} has a limit of its own.
   * @default 1000
   */
  readonly slowMs?: number | undefined;
  /**
   * What errors and warnings begin with.
   * @default "@trace/instrument"
   */
  readonly label?: string | undefined;
  /** Is told of each part of a library as it is patched. Only a package on disk has a version. */
  readonly onFound?: ((name: string, version: string | undefined) => void) | undefined;
}

const RULES: Rules<ApplyOptions> = {
  modules: ANY,
  slowMs: {
    accepts: (value) => typeof value === "number" && value >= 0,
    advice: "use a number from 0 up",
    numeric: true,
  },
  label: STRING,
  onFound: FUNCTION,
};

/** An instrumentation in use. */
interface Library {
  readonly instrumentation: Instrumentation;
  readonly kit: LibraryKit;
  /** For each copy that has loaded, why it cannot be traced, if it cannot. */
  readonly obstacles: Map<Package, string | undefined>;
}

/**
 * Traces each copy of the libraries that the program has loaded or loads later. It loads none itself.
 * `autoInstrument` of `@trace/auto` calls this with its own instrumentations, and any that you give it.
 *
 * @returns A function that undoes it.
 * @throws If an instrumentation or an option is not valid. Nothing is patched then.
 */
export function applyInstrumentations(
  instrumentations: readonly Instrumentation[],
  options: ApplyOptions = {},
): Undo {
  checkOptions("applyInstrumentations", options, RULES);
  const { modules = {}, slowMs = 1000, label = "@trace/instrument", onFound } = options;
  checkValue(label, "instrumentations", instrumentations, { accepts: Array.isArray, advice: "give a list" });
  for (const one of instrumentations) checkInstrumentation(label, one);
  checkOptions(
    `${label}: modules`,
    modules,
    Object.fromEntries(instrumentations.map(({ name }) => [name, ANY])),
  );

  const undos: Undo[] = [];
  const libraries = [...new Set(instrumentations)].map((instrumentation): Library => {
    const { name, target = name } = instrumentation;
    return { instrumentation, kit: new LibraryKit({ name, target, slowMs }, undos), obstacles: new Map() };
  });
  const packages = libraries.filter(({ instrumentation }) => !instrumentation.name.startsWith("node:"));

  function patch({ instrumentation, kit }: Library, exports: unknown): void {
    const undo = kit.attempt("patch", () => instrumentation.patch(exports, kit));
    if (typeof undo === "function") undos.push(() => kit.attempt("undo", undo));
  }

  function patchFile(library: Library, file: Loaded): void {
    const { instrumentation, obstacles } = library;
    const { found: copy, isWanted } = locate(file.path, instrumentation) ?? {};
    if (copy === undefined) return;
    if (!obstacles.has(copy)) obstacles.set(copy, obstacleIn(copy, instrumentation));
    if (!isWanted) return;
    const obstacle = obstacles.get(copy);
    if (obstacle !== undefined) {
      const warning = `${label}: ${instrumentation.name} ${copy.version} is left alone; ${obstacle}`;
      undos.push(onFirstUse(file, copy, () => warnOnce(warning)));
      return;
    }
    onFound?.(instrumentation.name, copy.version);
    const { exports, sync } = writableExports(file);
    undos.push(() => library.kit.attempt("undo", sync));
    patch(library, exports);
    sync();
  }

  const candidates = sieve(
    packages.map((library) => ({
      name: library.instrumentation.name,
      files: library.instrumentation.files,
      library,
    })),
  );
  function onFile(file: Loaded): void {
    for (const { library } of candidates(file.path))
      library.kit.attempt("patch", () => patchFile(library, file));
  }

  function onEmitter(prototype: object): void {
    for (const library of libraries) {
      const { instrumentation, kit, obstacles } = library;
      // The class could be that of a copy which is to be left alone.
      if ([...obstacles.values()].some(Boolean)) continue;
      if (!kit.attempt("recognize", () => instrumentation.recognize?.(prototype))) continue;
      if (obstacles.size === 0) onFound?.(instrumentation.name, undefined);
      patch(library, { prototype });
    }
  }

  for (const library of libraries) {
    const { name } = library.instrumentation;
    const onWhole = (exports: unknown): void => {
      onFound?.(name, undefined);
      patch(library, exports);
    };
    if (modules[name] !== undefined) onWhole(modules[name]);
    else if (!packages.includes(library)) undos.push(watchBuiltin(name, onWhole));
  }
  if (packages.length > 0) undos.push(watchCommonJs((file) => isEsm(file.path) || onFile(file)));
  if (instrumentations.some(({ recognize }) => recognize)) undos.push(watchEmitters(onEmitter));
  const esm = packages.map(({ instrumentation }) => instrumentation).filter(({ esm = true }) => esm);
  try {
    if (esm.length > 0) undos.push(watchEsm(esm, onFile));
  } catch (error) {
    const names = esm.map(({ name }) => name).filter(isInstalled);
    if (names.length > 0) {
      warnOnce(
        `${label}: ES modules of ${names.join(", ")} cannot be found as they load (${error}); pass them in modules`,
      );
    }
  }
  return undoAll(undos);
}

function obstacleIn(copy: Package, instrumentation: Instrumentation): string | undefined {
  const { versions, files } = instrumentation;
  if (versions !== undefined && !isInRange(copy.version, versions))
    return `use ${describeRange(versions)} to have it traced`;
  return hasAny(copy, instrumentation) ? undefined : `it has no file ${files?.join(" or ")}`;
}
