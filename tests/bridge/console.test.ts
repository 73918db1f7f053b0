import { expect, test } from "vitest";
import { jsonLines, runNode } from "../support/process.ts";

const IMPORTS = `
  import { bridgeConsole, unbridged } from "@trace/bridge";
  import { tracer } from "@trace/core";
  import { consoleWriter, init, json } from "@trace/fmt";
  import { registry } from "@trace/subscriber";
  const log = tracer("app");
`;

async function run(body, options) {
  const result = await runNode(IMPORTS + body, options);
  expect(result).toMatchObject({ code: 0 });
  return result;
}

async function eventsOf(body) {
  const { stdout, stderr } = await run(`
    init({ filter: "trace", format: json({ flatten: true, location: true }) });
    bridgeConsole();
    ${body}`);
  expect(stderr).toBe("");
  return jsonLines(stdout);
}

test("each method becomes an event at its level, under the current span, from the caller's file", async () => {
  const events = await eventsOf(`
    await log.inSpan("request", async () => {
      await null;
      for (const name of ["error", "warn", "log", "info", "debug"]) console[name]("%s of %d", name, 5, { a: 1 });
    });`);
  expect(events.map(({ level, message }) => `${level} ${message}`)).toEqual([
    "ERROR error of 5 { a: 1 }",
    "WARN warn of 5 { a: 1 }",
    "INFO log of 5 { a: 1 }",
    "INFO info of 5 { a: 1 }",
    "DEBUG debug of 5 { a: 1 }",
  ]);
  expect(events[0]).toMatchObject({ target: "console", span: { name: "request" } });
  expect(events[0].file).toMatch(/program\.mjs$/);
});

test("the console's other methods become one event each", async () => {
  const events = await eventsOf(`
    console.assert(true, "never");
    console.assert(false, "odd");
    console.count("n");
    console.dir({ a: { b: 1 } }, { depth: 0 });
    console.table([{ a: 1 }]);
    console.time("t");
    console.timeEnd("t");
    console.trace("here");`);
  const texts = [
    /^Assertion failed: odd$/,
    /^n: 1$/,
    /^{ a: \[Object] }$/,
    /\(index\)/,
    /^t: \d/,
    /^Trace: here\n/,
  ];
  expect(events.map(({ message }) => message)).toEqual(texts.map((text) => expect.stringMatching(text)));
});

test("a warning of Node's is a warning", async () => {
  const events = await eventsOf('process.emitWarning("old", "DeprecationWarning");');
  expect(events).toMatchObject([
    { level: "WARN", message: expect.stringContaining("DeprecationWarning: old") },
  ]);
});

test("an error becomes a field, and an argument that throws loses nothing else", async () => {
  const [failed, odd] = await eventsOf(`
    console.error("failed:", new TypeError("boom", { cause: 1 }));
    console.log("kept", { [Symbol.for("nodejs.util.inspect.custom")]() { throw new Error("no"); } });`);
  expect(failed).toMatchObject({
    message: "failed: TypeError: boom",
    error: { name: "TypeError", cause: 1 },
  });
  expect(odd.message).toBe("kept [threw Error: no]");
});

test("a layer that writes to the console prints each line once", async () => {
  const { stdout } = await run(`
    bridgeConsole();
    init({ format: json({ flatten: true }), writer: consoleWriter() });
    console.log("one");
    log.info("two");`);
  expect(jsonLines(stdout).map(({ message }) => message)).toEqual(["one", "two"]);
});

test.each([
  ["a timer", "setTimeout(print, 1)"],
  ["a promise", "Promise.resolve().then(print)"],
  ["flush", "process.once('beforeExit', flush)"],
])("a layer that prints from %s is not fed its own lines", async (_, later) => {
  const { stdout } = await run(`
    import { flush } from "@trace/core";
    const queue = [];
    const print = () => { for (const message of queue.splice(0)) console.log("<" + message + ">"); };
    registry().with({ onEvent({ message }) { queue.push(message); ${later}; }, flush: print }).init();
    bridgeConsole();
    log.info("one");
    console.log("two");`);
  expect(stdout).toBe("<one>\n<two>\n");
});

test("unbridged covers a timer that was started at set-up", async () => {
  const { stdout } = await run(`
    const queue = [];
    registry().with({ onEvent: ({ message }) => void queue.push(message) }).init();
    bridgeConsole();
    unbridged(() => setImmediate(() => console.log(queue.join())));
    console.log("one");`);
  expect(stdout).toBe("one\n");
});

test("the console is itself before there is a subscriber, and after the bridge is taken down", async () => {
  const body = `
    const { log: original } = console;
    const restore = bridgeConsole();
    const kept = console.log;
    console.log("early");
    init();
    restore();
    kept("late", console.log === original);`;
  const { stdout, stderr } = await run(body, { env: { TRACE_LOG: "db=loud,info" } });
  expect(stdout).toBe("early\nlate true\n");
  expect(stderr).toContain('unknown level "loud"');
});
