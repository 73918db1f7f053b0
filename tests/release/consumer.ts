import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { run, tool } from "./commands.ts";

/** What the main job needs. */
export const MAIN_PACKAGES = ["core", "subscriber", "serde", "fmt"].map((name) => `@trace/${name}`);

/** What the main job prints: debug lines for one user, and each line under its own span. */
export const MAIN_JOB_OUTPUT = `\
DEBUG checkout{user=42}: shop: pricing
 INFO checkout{user=7}: shop: order placed items=2
 INFO checkout{user=42}: shop: order placed items=2
`;

/** A new project under `parent`, with no packages yet, and the main job as `main.*` in each kind of module. */
export function newProject(parent) {
  const project = mkdtempSync(join(parent, "project-"));
  const job = readFileSync(join(import.meta.dirname, "fixtures/main-job.ts"), "utf8");
  for (const name of ["main.mjs", "main.mts", "main.cts", "main.ts"]) writeFileSync(join(project, name), job);
  writeFileSync(join(project, "main.cjs"), job.replace(/import (.+) from (.+);/g, "const $1 = require($2);"));
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  return project;
}

export function npmInstall(project, ...args) {
  return run(project, "npm", "install", "--no-audit", "--no-fund", "--no-update-notifier", ...args);
}

/** Compiles `files` into `out`, strictly, checking our declarations too, with no types but the language's own. */
export function compile(project, files, options) {
  const compilerOptions = {
    strict: true,
    target: "es2022",
    lib: ["es2022"],
    types: [],
    outDir: "out",
    ...options,
  };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ files, compilerOptions }));
  return run(project, tool("tsc"));
}
