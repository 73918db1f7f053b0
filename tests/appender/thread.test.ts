import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { runNode, start, tempDirectory, writeProgram } from "../support/process.ts";
import { ids, logging, readLogs, upTo } from "./programs.ts";

describe("when the writer thread dies", () => {
  const START = `
    const started = new Promise((resolve) => process.once("worker", resolve));
    ${logging("nonBlocking(file(path), { queueBytes: 4096 })")}
    const worker = await started;`;

  test.each([
    ["before it has started", "count(10); await worker.terminate();", 10],
    ["with a flush waiting", "await flush(); void worker.terminate(); await flush();", 0],
    ["while the caller is blocked on a full queue", "await flush(); void worker.terminate();", 0],
  ])("%s, there is one report, logging goes on, and flush() settles", async (_, kill, early) => {
    const directory = tempDirectory();
    const source = `${START} ${kill} count(1000); await flush(); await writer.close(); console.log("settled");`;
    const { stdout, stderr, code } = await runNode(source, { args: [directory] });
    expect({ stdout, code }).toEqual({ stdout: "settled\n", code: 0 });
    expect(stderr.match(/@trace: .*/g)).toEqual([expect.stringContaining("the writer thread died")]);
    // A thread that is stopped just after a write cannot say that it made it, so those lines may come twice.
    const written = ids(readLogs(directory));
    expect(written.slice(0, early)).toEqual(upTo(early));
    expect(written.slice(-1000)).toEqual(upTo(1000));
  });

  test("just before the exit, what is queued is still written", async () => {
    const directory = tempDirectory();
    await runNode(`${START} await flush(); void worker.terminate(); count(10); process.exit(0);`, {
      args: [directory],
    });
    expect([...new Set(ids(readLogs(directory)))]).toEqual(upTo(10));
  });
});

test("where threads are not permitted, that is reported and the lines are written", async () => {
  const directory = tempDirectory();
  const permission = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  const flags = [permission, "--allow-fs-read=*", "--allow-fs-write=*"];
  const { stderr } = await runNode(`${logging("nonBlocking(file(path))")} count(3);`, {
    flags,
    args: [directory],
  });
  expect(stderr).toContain("cannot start the writer thread");
  expect(ids(readLogs(directory))).toEqual([0, 1, 2]);
});

/** Lines that reach the file while the main thread is blocked can only have been written by the other. */
const PROVE_THREAD = `
  count(3);
  while (fs.readFileSync(path, "utf8").split("\\n").length <= 3) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);`;

test.each(["esm", "cjs"])(
  "the thread works in a minified %s bundle, with no node_modules",
  async (format) => {
    const directory = tempDirectory();
    const outfile = join(directory, format === "esm" ? "bundle.mjs" : "bundle.cjs");
    const entry = writeProgram(logging("nonBlocking(file(path))") + PROVE_THREAD);
    await build({
      entryPoints: [entry],
      outfile,
      format,
      platform: "node",
      bundle: true,
      minify: true,
      keepNames: true,
      // The built packages, as a user has them, and not the sources that this repository's paths lead to.
      tsconfigRaw: {},
    });
    const result = await start(process.execPath, [outfile, directory], { cwd: directory }).done;
    expect(result).toMatchObject({ code: 0, stderr: "" });
    expect(ids(readLogs(directory))).toEqual([0, 1, 2]);
  },
);

test("a preload that sets up logging is not run again in the thread", async () => {
  const directory = tempDirectory();
  const preload = writeProgram(logging("nonBlocking(file(path))") + PROVE_THREAD);
  const env = { NODE_OPTIONS: `--import ${preload}` };
  expect(await runNode("", { env, args: [directory] })).toMatchObject({ code: 0, stderr: "" });
  expect(ids(readLogs(directory))).toEqual([0, 1, 2]);
});

test("the CJS build takes the ESM build's writers", async () => {
  const directory = tempDirectory();
  const cjs = 'createRequire(import.meta.url)("@trace/appender").nonBlocking';
  const source = `import { createRequire } from "node:module";
    ${logging(`tee(${cjs}(stdout()), ${cjs}(file(path)))`)} ${PROVE_THREAD} process.exit(0);`;
  expect(ids((await runNode(source, { args: [directory] })).stdout)).toEqual([0, 1, 2]);
});

test("an application's own worker can use it, and loses nothing when it ends", async () => {
  const directory = tempDirectory();
  const inner = writeProgram(`${logging("nonBlocking(file(path))")} await flush(); count(1000);`);
  const source = `import { Worker } from "node:worker_threads";
    new Worker(${JSON.stringify(inner)}, { argv: process.argv.slice(2) });`;
  expect(await runNode(source, { args: [directory] })).toMatchObject({ code: 0, stderr: "" });
  expect(ids(readLogs(directory))).toEqual(upTo(1000));
});

test("a writer made inside a request does not keep that request in memory", async () => {
  const source = `${logging("() => {}")}
    let made;
    const body = log.inSpan("request", { body: {} }, (span) => {
      made = nonBlocking(rollingFile({ directory, maxBytes: 2, gzip: true }), { lossy: true, queueBytes: 64 });
      for (let n = 0; n < 100; n++) made.write("a\\n");
      flushOnSignals();
      return new WeakRef(span.fields.body);
    });
    await new Promise(setImmediate);
    gc();
    console.log(body.deref() === undefined);`;
  const result = await runNode(source, { flags: ["--expose-gc"], args: [tempDirectory()] });
  expect(result).toMatchObject({ stdout: "true\n", stderr: "" });
});
