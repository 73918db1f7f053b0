import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { type Manifest, type Package, readManifest, readPackages } from "../workspace.ts";
import { findCycles } from "./cycles.ts";
import { type Importer, importFault } from "./import-rules.ts";
import { isOurs } from "./layering.ts";
import { manifestFaults } from "./manifest-rules.ts";
import { isInside, readSources, type Sources, shippedFiles } from "./sources.ts";

/** Every breach of the import rules in the repository at `root`, each as `place: what is wrong; the mend`. */
export function checkImports(root: string): string[] {
  const packages = readPackages(root);
  const sources = readSources(root);
  return [
    ...packages.flatMap(({ directory, manifest }) =>
      manifestFaults(manifest).map((fault) => `${relative(root, directory)}/package.json: ${fault}`),
    ),
    ...importFaults(root, packages, sources),
    ...packageCycles(packages).map((cycle) => `cycle between packages: ${cycle.join(" -> ")}`),
    ...fileCycles(sources).map(
      (cycle) => `cycle between files: ${cycle.map((path) => relative(root, path)).join(" -> ")}`,
    ),
  ];
}

function importFaults(root: string, packages: readonly Package[], sources: Sources): string[] {
  const shipped = new Map(
    packages.flatMap((one) => [...shippedFiles(one, sources)].map((path) => [path, one] as const)),
  );
  const buildSteps = packages
    .flatMap(({ directory }) => sources.get(join(directory, "tsup.config.ts")) ?? [])
    .map(({ target }) => target);
  return [...sources].flatMap(([path, imports]) => {
    const shippedBy = shipped.get(path);
    const amongTests = ["packages", "tests"].some((folder) => isInside(join(root, folder), path));
    const importer: Importer = {
      path,
      shippedBy,
      isTest: shippedBy === undefined && (amongTests || path.endsWith(".test.ts")),
      runsInBuild: buildSteps.includes(path),
      manifests: manifestsAbove(path, root),
    };
    return imports.flatMap((one) => {
      const fault = importFault(importer, one, packages);
      return fault === undefined ? [] : [`${relative(root, path)}:${one.line}: ${fault}`];
    });
  });
}

function manifestsAbove(path: string, root: string): Manifest[] {
  if (path === root) return [];
  const directory = dirname(path);
  const own = existsSync(join(directory, "package.json")) ? [readManifest(directory)] : [];
  return [...own, ...manifestsAbove(directory, root)];
}

/** Development dependencies count too, because they order the build. */
function packageCycles(packages: readonly Package[]): string[][] {
  return findCycles(
    new Map(
      packages.map(({ manifest: { name, dependencies, peerDependencies, devDependencies } }) => [
        name,
        Object.keys({ ...dependencies, ...peerDependencies, ...devDependencies }).filter(isOurs),
      ]),
    ),
  );
}

/** Types may refer to each other: only imports that load a module can make a cycle. */
function fileCycles(sources: Sources): string[][] {
  return findCycles(
    new Map(
      [...sources].map(([path, imports]) => [
        path,
        imports.flatMap(({ target, typeOnly }) => (target === undefined || typeOnly ? [] : [target])),
      ]),
    ),
  );
}
