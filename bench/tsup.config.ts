import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { defineConfig } from "tsup";
import { constantsPlugin } from "../scripts/build/constants.ts";

// Built ahead, so that no loader runs inside a measured process. Each `*.child.ts` is a program of its own.
const children = readdirSync("src", { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".child.ts"),
);

export default defineConfig({
  entry: Object.fromEntries(
    ["main.ts", ...children].map((file) => [basename(file, ".ts"), join("src", file)]),
  ),
  format: "esm",
  target: "es2022",
  tsconfig: "../tsconfig.base.json",
  removeNodeProtocol: false,
  skipNodeModulesBundle: true,
  // So that each contender's logger is the constant that it is in the source.
  plugins: [constantsPlugin],
  clean: true,
});
