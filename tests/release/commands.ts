import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../support/process.ts";

/** The path of one of the repository's own tools. */
export const tool = (name) => join(ROOT, "node_modules/.bin", name);

/** A folder outside the checkout that lasts for all the tests of a file. */
export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), "trace-release-"));
  afterAll(() => rmSync(directory, { recursive: true, force: true, maxRetries: 3 }));
  return directory;
}

/** Runs a command and gives its stdout. If it fails, the error holds all that it printed. */
export function run(cwd, command, ...args) {
  // pnpm's NODE_PATH would let a program find the checkout's modules, and its settings would reach an install.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_PATH$|npm_(?!config_(registry|cache|userconfig|globalconfig)$))/.test(name),
    ),
  );
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    }).stdin.end();
  });
}
