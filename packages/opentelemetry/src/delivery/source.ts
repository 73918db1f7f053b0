import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/**
 * The export thread's code as one script, since a bundler would leave a second file behind. This module runs only in
 * the repository: the build replaces it with the resulting constant.
 */
export const WORKER_SOURCE: string = buildSync({
  entryPoints: [fileURLToPath(new URL("./main.ts", import.meta.url))],
  bundle: true,
  minifyWhitespace: true,
  platform: "node",
  format: "cjs",
  target: "es2022",
  write: false,
})
  .outputFiles.map((output) => output.text)
  .join("");
