import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const ROOT = join(import.meta.dirname, "../..");

/** A folder that is removed after the test. */
export function tempDirectory(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true });
  const directory = mkdtempSync(join(parent, "trace-test-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

/** Writes a program to a file from which the built packages, and the libraries of `tests`, can be imported. */
export function writeProgram(source, name = "program.mjs") {
  const file = join(tempDirectory(join(ROOT, "tests/.tmp")), name);
  writeFileSync(file, source);
  return file;
}

/** Starts a process that is killed after the test. `output` grows as it writes, and `done` resolves when it ends. */
export function start(command, args, { env = {}, ...options } = {}) {
  const child = spawn(command, args, { ...options, env: { ...process.env, ...env } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name]?.setEncoding("utf8").on("data", (chunk) => (output[name] += chunk));
  }
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (code, signal) => resolve({ ...output, code, signal }));
  });
  return { child, output, done };
}

/** Starts `source` as an ES module in a Node process of its own. */
export function startNode(source, { flags = [], args = [], ...options } = {}) {
  return start(process.execPath, [...flags, writeProgram(source), ...args], options);
}

/** Runs `source` to its end, and gives `{ stdout, stderr, code, signal }`. */
export function runNode(source, options) {
  return startNode(source, options).done;
}

/** Starts a program under examples/, as `pnpm example` does. */
export function startExample(path, { env = {}, args = [], flags = [] } = {}) {
  const all = ["--import", "tsx", ...flags, join(ROOT, "examples", path), ...args];
  const tsconfig = join(ROOT, "tsconfig.base.json");
  return start(process.execPath, all, {
    cwd: join(ROOT, "examples"),
    env: { TSX_TSCONFIG_PATH: tsconfig, ...env },
  });
}

export function jsonLines(text) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
