import { defineConfig, type Options } from "tsup";
import { constantsPlugin } from "./scripts/build/constants.ts";
import { edgePlugin } from "./scripts/build/edge.ts";
import { readPackage } from "./scripts/workspace.ts";

/** Builds the package in the working directory: ESM, CJS and types for each of its `exports`. */
export function library(): Options {
  const built = readPackage(process.cwd());
  return {
    entry: Object.fromEntries(built.entries.map(({ name, source }) => [name, source])),
    format: ["esm", "cjs"],
    target: "es2022",
    tsconfig: "../../tsconfig.base.json",
    removeNodeProtocol: false,
    plugins: [constantsPlugin, edgePlugin(built)],
    dts: true,
    clean: true,
  };
}

/**
 * Makes `import.meta.url` the file's path in the CommonJS build. tsup's own shim would run at import, and throw in a host
 * that has no `__filename`.
 */
export const pathAsUrl: Options = {
  esbuildOptions(build, { format }): void {
    if (format === "cjs") build.define = { ...build.define, "import.meta.url": "__filename" };
  },
};

export default defineConfig(library);
