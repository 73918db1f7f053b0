// A child process inherits the flag, and its parent may parse its stdout.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { start, writeProgram } from "../support/process.ts";

const FLAG = ["--import", "@trace/auto/register"];
const BY_VARIABLE = { env: { NODE_OPTIONS: FLAG.join(" ") }, flags: [] };

const PRELUDE = `
  import { exec, execFile, execFileSync, execSync, fork, spawn, spawnSync } from "node:child_process";
  import cluster from "node:cluster";
  import { text } from "node:stream/consumers";
  import { promisify } from "node:util";
  import { Worker } from "node:worker_threads";
  import { tracer } from "@trace/core";
  import { init, stdout } from "@trace/fmt";
  const node = process.execPath;
  const flag = ${JSON.stringify(FLAG)};
  const onlyFlag = { NODE_OPTIONS: flag.join(" ") };
  const read = async (child) => ({ stdout: await text(child.stdout), stderr: await text(child.stderr) });`;

const LOG = 'tracer("helper").info("a line");';
const DATA = 'console.log("[1]");';

const program = (source) => JSON.stringify(writeProgram(`${PRELUDE} ${source}`));

/** Runs a traced service, in which `helper` is the file of a program with the given source. */
function service(source, helper, { flags = FLAG, env } = {}) {
  const file = writeProgram(`${PRELUDE} const helper = ${program(helper)}; ${source}`);
  return start(process.execPath, [...flags, file], { cwd: dirname(file), env }).done;
}

/** What the service reads from the helper that `call` runs. */
async function outputOf(call, helper, options) {
  const source = `const { stdout: out, stderr: err } = await ${call};
    console.log(JSON.stringify({ stdout: String(out), stderr: String(err ?? "") }));`;
  const { stdout, stderr } = await service(source, helper, options);
  const read = JSON.parse(stdout);
  return { stdout: read.stdout, stderr: read.stderr + stderr };
}

const APART = { stdout: "[1]\n", stderr: expect.stringContaining("a line") };
const TOGETHER = { stdout: expect.stringContaining("a line"), stderr: "" };

test.for([
  "read(fork(helper, { silent: true }))",
  "read(fork(helper, { silent: true, env: {} }))",
  "read(spawn(node, [helper], { env: onlyFlag }))",
  "promisify(execFile)(node, [...flag, helper], { env: {} })",
  'promisify(exec)([node, ...flag, helper].join(" "), { env: {} })',
  "spawnSync(node, [...flag, helper], { env: {} })",
  "({ stdout: execFileSync(node, [helper], { env: onlyFlag }) })",
  '({ stdout: execSync(node + " " + helper, { env: onlyFlag }) })',
])("the helper's lines stay out of its data in %s", async (call) => {
  expect(await outputOf(call, LOG + DATA)).toEqual(APART);
});

test("so they do through a shell's pipeline, with the flag in NODE_OPTIONS", async () => {
  const call = '({ stdout: execSync(node + " " + helper + " | cat") })';
  expect(await outputOf(call, LOG + DATA, BY_VARIABLE)).toEqual(APART);
});

const FORK = "read(fork(helper, { silent: true }))";

test.for([
  ["calls init itself", () => `init({ filter: "debug" }); ${LOG}`],
  ["asks init for a tree", () => `init({ format: "tree" }); ${LOG}`],
  ["forks a child that shares its stdout", () => `fork(${program(LOG)});`],
  ["starts a thread with an env of its own", () => `new Worker(${program(LOG)}, { env: {} });`],
  ["is a cluster", () => `if (cluster.isPrimary) cluster.fork(); else { ${LOG} process.exit(); }`],
])("the data is clean from a helper that %s", async ([, source]) => {
  expect(await outputOf(FORK, source() + DATA)).toEqual(APART);
});

test("a helper that a worker thread starts logs to stderr", async () => {
  const inThread = `console.log(JSON.stringify(await read(fork(${program(LOG + DATA)}, { silent: true, execArgv: flag }))));`;
  expect(JSON.parse((await service("new Worker(helper);", inThread)).stdout)).toEqual(APART);
});

test.for([
  ["that names stdout as its writer", FORK, `init({ writer: stdout() }); ${LOG}`],
  ["that is not under the flag", "spawnSync(node, [helper])", `init(); ${LOG}`],
  ["whose variable is empty", 'read(fork(helper, { silent: true, env: { TRACE_PARENT_STDOUT: "" } }))', LOG],
  [
    "that is a silent cluster worker",
    "read((cluster.setupPrimary({ exec: helper, silent: true }), cluster.fork().process))",
    `${LOG} process.exit();`,
  ],
])("a helper %s logs to stdout", async ([, call, helper]) => {
  expect(await outputOf(call, helper)).toEqual(TOGETHER);
});

test.for(["fork(helper);", "fork(helper, { env: {} });", "new Worker(helper);"])(
  "%s shares the service's stdout, and logs there",
  async (source) => {
    expect(await service(source, LOG)).toMatchObject(TOGETHER);
  },
);

test("a service logs to stdout although its launcher pipes that", async () => {
  const launcher = join(dirname(writeProgram("")), "node_modules/concurrently/index.mjs");
  mkdirSync(dirname(launcher), { recursive: true });
  writeFileSync(launcher, `${PRELUDE} spawn(node, [${program(LOG)}]).stdout.pipe(process.stdout);`);
  const options = { cwd: dirname(launcher), env: BY_VARIABLE.env };
  expect(await start(process.execPath, [launcher], options).done).toMatchObject(TOGETHER);
});

test("the env that the program gives is not changed, and a child that is not traced gets exactly that", async () => {
  const source = `const options = Object.freeze({ env: Object.freeze({ A: "1" }) });
    execFileSync(node, [...flag, helper], options);
    process.stdout.write(execFileSync("/usr/bin/env", options) + (await read(spawn("/usr/bin/env", options))).stdout);`;
  expect(await service(source, "")).toMatchObject({ stdout: "A=1\nA=1\n", stderr: "" });
});
