// Which package a file is part of. Its package.json decides, and not its path, which an alias or a link changes.
import { builtin } from "../builtin.ts";

/** An installed copy of a package. */
export interface Package {
  /** Its folder, with `/` between the parts. */
  readonly root: string;
  readonly name: string;
  readonly version: string;
  /** The files that `import "name"` and `require("name")` may load. */
  readonly entries: readonly string[];
}

/** A file of a library to wait for. Without `files`, it is the main entry point. */
export interface Wanted {
  readonly name: string;
  readonly files?: readonly string[] | undefined;
}

const INSTALLED = /\/node_modules\/((?:@[^/]+\/)?[^/]+)$/;

const byFolder = new Map<string, Package | undefined>();

/** The package of the file at `nativePath`, if that is a file that `wanted` describes. */
export function packageIfWanted(nativePath: string, { name, files }: Wanted): Package | undefined {
  const path = nativePath.replaceAll("\\", "/");
  // This runs for every file that the program loads, so rule most of them out before reading the disk.
  if (files?.some((file) => path.endsWith(file)) === false) return undefined;
  const found = packageAround(path);
  if (found?.name !== name) return undefined;
  const file = path.slice(found.root.length + 1);
  return (files ?? found.entries).includes(file) ? found : undefined;
}

function packageAround(path: string): Package | undefined {
  const end = path.lastIndexOf("/");
  if (end <= 0) return undefined;
  const folder = path.slice(0, end);
  if (!byFolder.has(folder)) byFolder.set(folder, readPackage(folder) ?? packageAround(folder));
  return byFolder.get(folder);
}

function readPackage(root: string): Package | undefined {
  const { existsSync, readFileSync } = builtin("node:fs");
  const path = `${root}/package.json`;
  try {
    if (!existsSync(path)) return undefined;
    const manifest = JSON.parse(readFileSync(path, "utf8").trim());
    const { name = INSTALLED.exec(root)?.[1], version, main = "index.js", exports } = manifest;
    // One without a name, or with no version in a subfolder of a package, only sets the format of the files.
    if (typeof name !== "string" || (version === undefined && packageAround(root)?.name === name))
      return undefined;
    const entries = exports === undefined ? spellings(String(main)) : targets(exports?.["."] ?? exports);
    return {
      root,
      name,
      version: String(version),
      entries: entries.map((file) => file.replace(/^\.\//, "")),
    };
  } catch {
    // It is not JSON, or the process may not read it.
    return undefined;
  }
}

/** `main` may leave out the extension, or name a folder. */
function spellings(main: string): string[] {
  return [main, `${main}.js`, `${main.replace(/\/$/, "")}/index.js`];
}

/** The files that one entry of `exports` leads to, under any conditions. */
function targets(entry: unknown): string[] {
  if (typeof entry === "string") return [entry];
  return Object.entries(entry ?? {}).flatMap(([key, value]) => (key.startsWith(".") ? [] : targets(value)));
}
