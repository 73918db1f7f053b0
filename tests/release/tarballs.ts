import { join } from "node:path";
import { readPackages } from "../../scripts/workspace.ts";
import { ROOT } from "../support/process.ts";
import { run } from "./commands.ts";

export const PACKAGES = readPackages(ROOT);

/**
 * Returns a function that packs a package into `destination`, once, and gives the tarball's path.
 * `prepack` is skipped: it would rebuild a `dist` that other tests are reading.
 */
export function packer(destination) {
  const packed = new Map();
  return (name) => {
    const { directory } = PACKAGES.find(({ manifest }) => manifest.name === name);
    const tarball = join(destination, `${name.replace("@trace/", "")}.tgz`);
    if (!packed.has(name)) {
      packed.set(name, run(directory, "pnpm", "pack", "--config.ignore-scripts=true", "--out", tarball));
    }
    return packed.get(name).then(() => tarball);
  };
}
