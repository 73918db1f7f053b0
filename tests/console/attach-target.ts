import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { expect } from "vitest";
import { start, writeProgram } from "../support/process.ts";
import { BIN, eventually, runClient } from "./client.ts";

const [CONNECTED, LISTENING] = ["01", "0A"];

/** What a descriptor refers to, unless it has been closed since it was listed. */
function linkOf(path) {
  try {
    return readlinkSync(path);
  } catch (error) {
    if (error.code !== "ENOENT") throw error;
  }
}

/** The local ports of a process's sockets in one state, according to the kernel. */
function portsOf(pid, state = LISTENING) {
  const links = readdirSync(`/proc/${pid}/fd`).map((fd) => linkOf(`/proc/${pid}/fd/${fd}`));
  return ["tcp", "tcp6"]
    .flatMap((table) => readFileSync(`/proc/${pid}/net/${table}`, "utf8").split("\n"))
    .map((row) => row.trim().split(/\s+/))
    .filter((row) => row[3] === state && links.includes(`socket:[${row[9]}]`))
    .map((row) => Number.parseInt(row[1].split(":")[1], 16));
}

/**
 * Starts `source`, and waits until it calls `ready()`. Its inspector gets a free port unless `flags` is given,
 * so that tests can run side by side.
 */
export async function startTarget(source, { command = process.execPath, ...options } = {}) {
  const { flags = ["--inspect-port=0"], ...spawnOptions } = options;
  const prelude = `import { writeSync } from "node:fs"; const ready = () => writeSync(1, "ready\\n");`;
  const file = writeProgram(prelude + source);
  const started = start(command, [...flags, file], spawnOptions);
  await eventually(() => expect(started.output.stdout).toContain("ready"));
  const { pid } = started.child;
  const args = ["--pid", String(pid), "--timeout", "40s"];
  return {
    ...started,
    pid,
    file,
    /** The number of the line that ends in the comment `mark`. */
    lineOf: (mark) => source.split("\n").findIndex((line) => line.endsWith(`// ${mark}`)) + 1,
    ports: () => portsOf(pid),
    connections: () => portsOf(pid, CONNECTED),
    portCloses: () => eventually(() => expect(portsOf(pid)).toEqual([])),
    logs: (text) => eventually(() => expect(started.output.stderr).toContain(text)),
    attach: (...more) => runClient([...args, ...more]),
    startClient: (...more) => start(process.execPath, [BIN, ...args, ...more]),
    async report() {
      const { stdout, stderr, code } = await runClient([...args, "--json"]);
      expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
      return JSON.parse(stdout);
    },
  };
}

/** Runs until its input ends. */
export const IDLE = `process.stdin.resume(); ready();`;

export const STUCK_REGEX = `
  function isEmail(text) {
    return /^(\\w+)+@x$/.test(text); // guilty
  }
  setTimeout(() => { ready(); isEmail("a".repeat(80) + "!"); });`;

/** 200 calls wait for a pool and 3 for a lock, until the input ends. */
export const EXHAUSTED_POOL = `
  const queue = [];
  const acquire = () => new Promise((resolve) => queue.push(resolve));
  async function query() {
    await acquire(); // pool
  }
  async function handler() {
    await query(); // handler
  }
  async function locked() {
    await acquire(); // lock
  }
  let finished = 0;
  for (let i = 0; i < 200; i++) handler().then(() => finished++);
  for (let i = 0; i < 3; i++) locked().then(() => finished++);
  process.stdin.resume().on("end", () => queue.forEach((release) => release()));
  process.on("exit", () => console.log(finished));
  ready();`;
