// Standard output is shared with the rest of the program, and with other processes.
import { describe, expect, test } from "vitest";
import { jsonLines, runNode, tempDirectory, writeProgram } from "../support/process.ts";
import { GO, ids, logging, piped, SLOW, upTo } from "./programs.ts";

const WRITERS = ["stdout()", "stdout({ buffered: true })", "nonBlocking(stdout())"];
const LARGE = 'console.log(JSON.stringify({ id: "large", text: "x".repeat(1e6) }));';

/** `source`, in a module that is loaded before the program's own code runs. */
const preload = (source) => `import ${JSON.stringify(writeProgram(source))};`;

describe.each([...WRITERS, "stderr()"])("%s", (writer) => {
  const [name, other] = writer.includes("stderr") ? ["stderr", "stdout"] : ["stdout", "stderr"];
  const SPY = `globalThis.calls = []; process.${name}.write = (text) => calls.push(text);`;
  const REPORT = `await flush(); process.${other}.write(JSON.stringify(calls.map((text) => JSON.parse(text).id)));`;

  test("gives each line to a write that was replaced before set-up", async () => {
    const result = await runNode(`${preload(SPY)} ${logging(writer)} count(3); ${REPORT}`);
    expect(result).toMatchObject({ [name]: "", [other]: "[0,1,2]", code: 0 });
  });

  test("gives lines to a spy for as long as it is in place", async () => {
    const result = await runNode(`${logging(writer)}
      log.info("line", { id: "before" }); await flush();
      ${SPY} count(2); ${REPORT}
      delete process.${name}.write;
      log.info("line", { id: "after" });`);
    expect([ids(result[name]), result[other]]).toEqual([["before", "after"], "[0,1]"]);
  });
});

test("a stream that is put in the place of process.stdout gets the lines", async () => {
  const result = await runNode(`${logging("stdout()")}
    import { PassThrough } from "node:stream";
    const stream = new PassThrough();
    Object.defineProperty(process, "stdout", { value: stream });
    count(2);
    stream.pipe(process.stderr);`);
  expect([result.stdout, ids(result.stderr)]).toEqual(["", [0, 1]]);
});

test("a replaced write that logs what it is given does not go round for ever", async () => {
  const { stdout, code } = await runNode(`${logging("stdout()")}
    process.stdout.write = (text) => (log.info(text.trim()), true);
    console.log("first");
    console.log("second");
    log.info("third");`);
  const messages = jsonLines(stdout).map(({ message }) => message);
  expect([code, messages]).toEqual([0, [expect.stringContaining("first"), "second", "third"]]);
});

test("a replaced write that throws is reported, and gets the other lines of the batch", async () => {
  const { stdout, stderr } = await runNode(`${logging("stdout({ buffered: true })")}
    process.stdout.write = (text) => { if (text.includes('"id":1')) throw new Error("refused"); fs.writeSync(1, text); };
    count(3);`);
  expect([ids(stdout), stderr]).toEqual([[0, 2], expect.stringContaining("refused")]);
});

test("a reader that leaves does not crash a program whose write is wrapped", async () => {
  const source = `${logging("stdout()")}
    const { write } = process.stdout;
    process.stdout.write = (...args) => write.apply(process.stdout, args);
    for (let round = 0; round < 20; round++) { count(500); await flush(); }`;
  expect((await piped(source, "head -1")).stderr).toBe("exit 0\n");
});

test.runIf(process.platform === "linux").each([
  ["without Node's private list of handles", "delete process._getActiveHandles;"],
  ["while another pipe is open", "process.stderr;"],
])("logging does not make a pipe non-blocking, %s", async (_, before) => {
  // Importing node:process would read `process.stdout`.
  const source = `${preload(before)} ${logging("stdout()")}
    const isBlocking = () => !(Number.parseInt(/flags:\\s*(\\d+)/.exec(fs.readFileSync("/proc/self/fdinfo/1"))[1], 8) & fs.constants.O_NONBLOCK);
    count(1);
    await flush();
    const afterLogging = isBlocking();
    console.log("{}");
    console.error(afterLogging, isBlocking(), Object.getOwnPropertyDescriptor(process, "stdout").get.name);`;
  expect((await piped(source, "cat")).stderr).toBe("true false getStdout\nexit 0\n");
});

describe.each(WRITERS)("%s behind a large console.log on a full pipe", (writer) => {
  test("waits its turn, and both are whole", async () => {
    const { stdout, stderr } = await piped(`${logging(writer)} ${LARGE} count(1000); ${GO}`, SLOW);
    expect([ids(stdout), stderr]).toEqual([["large", ...upTo(1000)], "exit 0\n"]);
  });

  test("has written its lines when flush() resolves", async () => {
    const source = `${logging(writer)} ${LARGE} count(10); ${GO} await flush(); process.kill(process.pid, "SIGKILL");`;
    expect(ids((await piped(source, SLOW)).stdout)).toEqual(["large", ...upTo(10)]);
  });

  test("loses nothing to process.exit(), which cuts the console's own line short", async () => {
    const source = `${logging(writer)} ${LARGE} count(10); ${GO}
      process.on("exit", () => log.info("line", { id: 10 }));
      process.exit(0);`;
    const [cut, ...rest] = (await piped(source, SLOW)).stdout.split("\n");
    expect(cut).toMatch(/^\{"id":"large","text":"x+$/);
    expect(rest.map((line) => line && JSON.parse(line).id)).toEqual([...upTo(11), ""]);
  });
});

test("lines and console.log keep their order while a pipe is full, whichever came before set-up", async () => {
  const source = `${preload(LARGE)} ${logging("stdout()")}
    import { createRequire } from "node:module";
    const otherCopy = createRequire(import.meta.url)("@trace/fmt").stdout();
    for (let id = 0; id < 3000; id += 3) {
      log.info("line", { id });
      console.log(JSON.stringify({ id: id + 1 }));
      otherCopy.write(JSON.stringify({ id: id + 2 }) + "\\n");
    }
    ${GO}
    await flush();
    console.error(Object.hasOwn(process.stdout, "_write"), Object.hasOwn(process.stdout, "_writev"));`;
  const { stdout, stderr } = await piped(source, SLOW);
  expect([ids(stdout), stderr]).toEqual([["large", ...upTo(3000)], "false false\nexit 0\n"]);
});

test("lines that wait behind console.log hold bounded memory, and none is lost", async () => {
  const source = `${logging("stdout()")} ${LARGE} ${GO}
    const line = "y".repeat(99_999) + "\\n";
    for (let n = 0; n < 200; n++) writer.write(line);
    process.kill(process.pid, "SIGKILL");`;
  const reader = `{ until [ -e "$2/go" ]; do sleep 0.02; done; grep -c '^yy*$'; }`;
  // The 168th line passes 16 MiB.
  expect((await piped(source, reader)).stdout).toBe("168\n");
});

test("a reader that leaves while lines wait lets flush() resolve", async () => {
  const source = `${logging("stdout()")} ${LARGE} count(10); ${GO} await flush(); count(10); await flush();`;
  const reader = `{ until [ -e "$2/go" ]; do sleep 0.02; done; }`;
  expect((await piped(source, reader)).stderr).toBe("exit 0\n");
});

test.each([
  ["stdout({ buffered: true })", ""],
  ["stdout({ buffered: true })", "process.stdout;"],
  ["nonBlocking(stdout())", ""],
  ['file("/dev/stdout", { buffered: true })', ""],
])("three cluster workers on one slow pipe tear no line of %s %s", async (writer, nonBlockingPipe) => {
  const source = `${logging(writer)}
    import cluster from "node:cluster";
    if (cluster.isPrimary) {
      const workers = [1, 2, 3].map(() => cluster.fork());
      await Promise.all(workers.map((worker) => new Promise((resolve) => worker.once("message", resolve))));
      ${GO}
    } else {
      ${nonBlockingPipe}
      await new Promise((resolve) => process.send("ready", resolve));
      for (let id = 0; id < 2000; id++) log.info("x".repeat(100), { id, worker: cluster.worker.id });
      process.exit(0);
    }`;
  const records = jsonLines((await piped(source, SLOW)).stdout);
  for (const worker of [1, 2, 3]) {
    expect(records.filter((record) => record.worker === worker).map(({ id }) => id)).toEqual(upTo(2000));
  }
});

describe("in a worker thread", () => {
  const startWorker = (source, options = "") => `
    import { Worker } from "node:worker_threads";
    const worker = new Worker(${JSON.stringify(writeProgram(source))}, { ${options} });`;

  test.each([
    ["stdout()", "logs too", logging("stdout()")],
    ["stdout()", "does not log", ""],
    ["nonBlocking(stdout())", "logs too", logging("stdout()")],
  ])("%s goes to a parent that asked for the output and %s", async (writer, _, setUp) => {
    const worker = startWorker(`${logging(writer)} count(100);`, "stdout: true");
    const { stdout, stderr } = await runNode(`${setUp} ${worker} worker.stdout.pipe(process.stderr);`);
    expect([stdout, ids(stderr)]).toEqual(["", upTo(100)]);
  });

  test("lines reach the main thread's replaced write", async () => {
    const { stdout, stderr } = await runNode(`${logging("stdout()")}
      process.stdout.write = (text) => process.stderr.write(text);
      ${startWorker(`${logging("stdout()")} count(100);`)}`);
    expect([stdout, ids(stderr)]).toEqual(["", upTo(100)]);
  });

  test("lines keep their order with the thread's console.log", async () => {
    const worker = startWorker(`${logging("stdout()")}
      for (let id = 0; id < 100; id += 2) { log.info("line", { id }); console.log(JSON.stringify({ id: id + 1 })); }`);
    const { stdout } = await runNode(`${logging("stdout()")} ${worker}`, { args: [tempDirectory()] });
    expect(ids(stdout)).toEqual(upTo(100));
  });
});
