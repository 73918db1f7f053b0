import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { Package } from "../workspace.ts";
import { type Import, parseImports } from "./parse.ts";

export interface ResolvedImport extends Import {
  /** The path that a relative specifier stands for. */
  readonly target: string | undefined;
}

/** The imports of each source file, by its absolute path. */
export type Sources = ReadonlyMap<string, readonly ResolvedImport[]>;

const SOURCE = /\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /^(\.|node_modules$|dist$|coverage$|tsup\.config\.bundled_)/;

export function readSources(root: string): Sources {
  return new Map(
    listFiles(root).map((path) => [
      path,
      parseImports(path, readFileSync(path, "utf8")).map((one) => ({
        ...one,
        target: resolveRelative(path, one.specifier),
      })),
    ]),
  );
}

export function isInside(directory: string, path: string): boolean {
  return (path + sep).startsWith(directory + sep);
}

/**
 * The files that end up in a package's `dist`: its entries, the files under `src` that nothing imports (a
 * command, a worker), and all that these import. A helper that only tests import is not among them.
 */
export function shippedFiles({ directory, entries }: Package, sources: Sources): Set<string> {
  const imported = new Set([...sources.values()].flat().map(({ target }) => target));
  const programs = [...sources.keys()].filter(
    (path) =>
      isInside(join(directory, "src"), path) &&
      !imported.has(path) &&
      !/\.test\.|[\\/]fixtures[\\/]/.test(path.slice(directory.length)),
  );
  const shipped = new Set([...entries.map(({ source }) => source), ...programs]);
  for (const path of shipped) {
    for (const { target } of sources.get(path) ?? []) {
      if (target !== undefined && isInside(directory, target)) shipped.add(target);
    }
  }
  return shipped;
}

function listFiles(directory: string): string[] {
  return readdirSync(directory, { withFileTypes: true })
    .filter(({ name }) => !NOT_SOURCE.test(name))
    .flatMap((entry) => {
      const path = join(directory, entry.name);
      if (entry.isDirectory()) return listFiles(path);
      return SOURCE.test(entry.name) ? [path] : [];
    });
}

function resolveRelative(importer: string, specifier: string): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const path = resolve(dirname(importer), specifier);
  const candidates = [path.replace(/\.js$/, ".ts"), `${path}.ts`, join(path, "index.ts")];
  return candidates.find((candidate) => SOURCE.test(candidate) && existsSync(candidate)) ?? path;
}
