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
  readonly otherNames?: readonly string[] | undefined;
  readonly files?: readonly string[] | undefined;
}

const INSTALLED = /\/node_modules\/((?:@[^/]+\/)?[^/]+)$/;

const INSIDE = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;
const ANY_FILE = "*";

const byFolder = new Map<string, Package | undefined>();

/**
 * The copy of the wanted package that the file at `nativePath` is in, and whether it is one of the wanted files. In a
 * copy that has none of those, the main entry point is wanted.
 */
export function locate(
  nativePath: string,
  wanted: Wanted,
): { found: Package; isWanted: boolean } | undefined {
  const { name, otherNames = [], files } = wanted;
  const path = nativePath.replaceAll("\\", "/");
  // This runs for every file that the program loads, so rule most of them out before reading the disk.
  const isLikely = files?.some((file) => path.endsWith(file)) ?? true;
  const found = isLikely || path.includes(`/node_modules/${name}/`) ? packageAround(path) : undefined;
  if (found === undefined || ![name, ...otherNames].some((one) => isNamed(found, one))) return undefined;
  const file = path.slice(found.root.length + 1);
  const isEntry = found.entries.includes(file);
  return { found, isWanted: files?.includes(file) || (isEntry && !(files && hasAny(found, wanted))) };
}

/**
 * Returns a function that gives the few of `wanted` that `locate` might find a file in, by the file's name and that of
 * its package's folder. A large program loads thousands of files.
 */
export function sieve<T extends Wanted>(wanted: readonly T[]): (path: string) => ReadonlySet<T> {
  const byKey = new Map<string, T[]>();
  for (const one of wanted) {
    const endings = one.files?.map((file) => `/${file.split("/").at(-1)}`) ?? [ANY_FILE];
    for (const key of new Set([one.name, ...endings])) byKey.set(key, [...(byKey.get(key) ?? []), one]);
  }
  return (nativePath) => {
    const path = nativePath.replaceAll("\\", "/");
    const keys = [ANY_FILE, path.slice(path.lastIndexOf("/")), INSIDE.exec(path)?.[1] ?? ""];
    return new Set(keys.flatMap((key) => byKey.get(key) ?? []));
  };
}

/** Whether a copy has any of the wanted files. */
export function hasAny({ root }: Package, { files }: Wanted): boolean {
  return files?.some((file) => builtin("node:fs").existsSync(`${root}/${file}`)) ?? true;
}

function isNamed(found: Package, name: string): boolean {
  return name.endsWith("*") ? found.name.startsWith(name.slice(0, -1)) : found.name === name;
}

/** Whether a package can be imported from the working directory. */
export function isInstalled(name: string): boolean {
  try {
    const folders = builtin("node:module").createRequire(`${process.cwd()}/`).resolve.paths(name) ?? [];
    return folders.some((folder) => builtin("node:fs").existsSync(`${folder}/${name}`));
  } catch {
    // The host has no files, or the process may not look.
    return false;
  }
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
    // One in a subfolder of a package may only set the format of the files, or be a copy that its build made,
    // perhaps before the version was raised.
    const outer = INSTALLED.test(root) ? undefined : packageAround(root);
    if (typeof name !== "string" || outer?.name === name) return undefined;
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
