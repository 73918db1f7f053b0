import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { start, tempDirectory } from "../../support/process.ts";

export const STACKS = join(import.meta.dirname, "..");

/** Keeps the tools from reporting on their use and from looking for updates. */
export const NO_TELEMETRY = {
  CHECKPOINT_DISABLE: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NO_UPDATE_NOTIFIER: "1",
  PM2_DISABLE_VERSION_CHECK: "true",
  PM2_DISCRETE_MODE: "true",
  PRISMA_HIDE_UPDATE_MESSAGE: "1",
};

/** The path of a command that one of this suite's libraries brings. */
export const bin = (name) => join(STACKS, "node_modules/.bin", name);

/** A newer Node, for a library that needs one. tests/runtimes/install.sh installs 22, 24 and 26. */
export const nodeVersion = (major) =>
  join(STACKS, `../runtimes/.installed/node_modules/node-${major}/bin/node`);

/**
 * Writes `{ path: text }` into a folder that is removed after the test, and returns the folder.
 * Its files can import the built packages and this suite's libraries.
 */
export function writeProject(files) {
  const project = tempDirectory(join(STACKS, ".tmp"));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), text);
  }
  return project;
}

/** Starts `source` as an ES module in a project of its own, and gives `{ child, output, done }`. */
export function startNode(source, { node = process.execPath, flags = [], args = [], ...options } = {}) {
  const cwd = writeProject({ "program.mjs": source });
  return start(node, [...flags, join(cwd, "program.mjs"), ...args], { cwd, ...options });
}

/** Runs `source` to its end, and gives `{ stdout, stderr, code, signal }`. */
export function runNode(source, options) {
  return startNode(source, options).done;
}
