import { expect, test } from "vitest";
import { jsonLines, start, writeProgram } from "../support/process.ts";

/** Its layer holds every line until a flush, so a line on stdout shows that there was one. */
const SET_UP = `
  import { writeSync } from "node:fs";
  import { logCrashes } from "@trace/bridge";
  import { tracer } from "@trace/core";
  import { registry } from "@trace/subscriber";
  const held = [];
  registry().with({
    onEvent: ({ message, fields, parent }) => void held.push([message, String(fields.error), parent?.metadata.name]),
    flush() { for (const line of held.splice(0)) writeSync(1, JSON.stringify(line) + "\\n"); },
  }).init();
  const stop = process.argv[2] === "logged" ? logCrashes() : () => {};
  const log = tracer("app");
`;

const THROW = 'log.inSpan("job", () => void setTimeout(() => { throw new Error("boom"); }));';
const REJECT = 'log.inSpan("job", async () => { await null; throw new Error("boom"); });';
const EXCEPTION = ["uncaught exception", "Error: boom", "job"];
const REJECTION = ["unhandled rejection", "Error: boom", "job"];
const handler = (name) => `process.on("${name}", () => { process.exitCode = 7; });`;

/** Leaves out what differs between any two runs: process ids, and Node's frames below a rejection. */
const steady = (text) => text.replace(/\(node:\d+\)/g, "").replace(/^ +at .*\n/gm, "");

test.each([
  ["an exception", THROW, [], 1, [EXCEPTION]],
  [
    "a throw at the top of a module",
    'log.inSpan("job", () => { throw new Error("boom"); });',
    [],
    1,
    [EXCEPTION],
  ],
  ["a rejection", REJECT, [], 1, [REJECTION]],
  ["a rejection with no error", "Promise.reject(5);", [], 1, [["unhandled rejection", "5", null]]],
  ["an exception that the program handles", handler("uncaughtException") + THROW, [], 7, [EXCEPTION]],
  [
    "rejections that the program handles",
    handler("unhandledRejection") + REJECT + REJECT,
    [],
    7,
    [REJECTION, REJECTION],
  ],
  ["a rejection in warn mode", REJECT, ["--unhandled-rejections=warn"], 0, [REJECTION]],
  [
    "a rejection in strict mode",
    handler("uncaughtException") + REJECT,
    ["--unhandled-rejections=strict"],
    7,
    [EXCEPTION],
  ],
  ["a crash after logging was stopped", `stop(); ${REJECT}`, [], 1, []],
])("%s ends the process as it would have, and is logged as expected", async (_, body, flags, code, lines) => {
  const program = writeProgram(SET_UP + body);
  const run = (mode) => start(process.execPath, [...flags, program, mode]).done;
  const [plain, logged] = await Promise.all([run("plain"), run("logged")]);
  expect(jsonLines(logged.stdout)).toEqual(lines);
  expect([plain.code, logged.code]).toEqual([code, code]);
  expect(steady(logged.stderr)).toBe(steady(plain.stderr));
});
