import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { jsonLines, runNode, start, tempDirectory, writeProgram } from "../support/process.ts";
import { logging, readLogs, upTo } from "./programs.ts";

const WRITERS = [
  "stdout()",
  "stdout({ buffered: true })",
  "stderr()",
  "fs.createWriteStream(path)",
  "(line) => fs.appendFileSync(path, line)",
  "tee(file(path), () => {})",
  "file(path)",
  "file(path, { buffered: true })",
  "rollingFile({ directory, maxBytes: 20_000 })",
  "rollingFile({ directory, maxBytes: 20_000, buffered: true })",
  "nonBlocking(file(path))",
  "nonBlocking(file(path), { lossy: true })",
  "nonBlocking(rollingFile({ directory, maxBytes: 20_000, buffered: true }), { queueBytes: 4096 })",
  "nonBlocking(stdout(), { queueBytes: 4096 })",
  "nonBlocking(stderr())",
];

/** One run for each writer goes through every clause, each under a target of its own. */
const PROGRAM = `
  const snapshot = () => fs.readdirSync(directory).map((name) => fs.readFileSync(directory + "/" + name)).join("");
  const order = tracer("order");
  for (let id = 0; id < 3000; id++) {
    order.info("line", { id });
    if (id % 1000 === 0) await new Promise(setImmediate);
  }
  tracer("text").info("é東🎉".repeat(500));
  tracer("large").info("line", { parts: Array(50).fill("x".repeat(4000)) });
  const nested = tracer("nested");
  nested.info("outer", { value: { toJSON: () => (nested.info("inner"), 1) } });

  tracer("flush").info("before the flush");
  await flush();
  tracer("flush").info("seen", { written: snapshot().includes("before the flush") });

  tracer("end").info("last");
`;

describe.each(WRITERS)("%s", (writer) => {
  let run;
  async function execute() {
    const directory = tempDirectory();
    const fd = openSync(join(directory, "app.log"), "a");
    const stdio = [
      "ignore",
      writer.includes("stdout") ? fd : "pipe",
      writer.includes("stderr") ? fd : "pipe",
    ];
    const result = await start(process.execPath, [writeProgram(logging(writer) + PROGRAM), directory], {
      stdio,
    }).done;
    closeSync(fd);
    return { ...result, records: jsonLines(readLogs(directory)) };
  }
  const outcome = () => (run ??= execute());
  const of = async (target) => (await outcome()).records.filter((record) => record.target === target);

  test("writes each line once, in order", async () => {
    expect((await of("order")).map((record) => record.id)).toEqual(upTo(3000));
  });

  test("keeps text that is not ASCII whole", async () => {
    expect((await of("text")).map((record) => record.message)).toEqual(["é東🎉".repeat(500)]);
  });

  test("takes a line larger than any buffer", async () => {
    expect((await of("large")).map((record) => record.parts.join("").length)).toEqual([200_000]);
  });

  test("takes a line that is logged while another is being encoded", async () => {
    expect((await of("nested")).map((record) => record.message).sort()).toEqual(["inner", "outer"]);
  });

  test("has written everything when flush() resolves", async () => {
    expect((await of("flush"))[1]).toMatchObject({ written: true });
  });

  test("lets the process end by itself, with the last line written and nothing reported", async () => {
    const { records, ...rest } = await outcome();
    expect(records.at(-1).message).toBe("last");
    expect(rest).toEqual({ code: 0, signal: null, stdout: "", stderr: "" });
  });
});

test("FORCE_COLOR colours a stream, on either thread, but never a file", async () => {
  const directory = tempDirectory();
  const source = `${logging("file(path)")}
    const writers = [writer, nonBlocking(file(path)), nonBlocking(stdout())];
    registry().with(writers.map((writer) => fmtLayer({ writer }))).init();
    log.info("hello");`;
  const { stdout } = await runNode(source, { args: [directory], env: { FORCE_COLOR: "1" } });
  expect(stdout).toContain("\x1b[");
  expect(readLogs(directory)).toMatch(/^(\S+ {2}INFO app: hello\n){2}$/);
});
