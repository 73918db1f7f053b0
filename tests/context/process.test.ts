import { expect, test } from "vitest";
import { jsonLines, runNode } from "../support/process.ts";

const SET_UP = `
  import { setTimeout as sleep } from "node:timers/promises";
  import { flush, setGlobalDefault, tracer } from "@trace/core";
  import { fmtLayer, init, json, stdout } from "@trace/fmt";
  import { rateLimit, registry } from "@trace/subscriber";
  const log = tracer("app");
`;

test.each([
  ["CJS", "ESM"],
  ["ESM", "CJS"],
])(
  "a tracer from the %s build reaches a subscriber from the %s build, with its parent",
  async (library, application) => {
    const { stdout } = await runNode(`
    import { createRequire } from "node:module";
    const load = { CJS: createRequire(import.meta.url), ESM: (name) => import(name) };
    const [ours, theirs] = [await load.${library}("@trace/core"), await load.${application}("@trace/core")];
    const { fmtLayer, json } = await load.${library}("@trace/fmt");
    const { registry, reloadable } = await load.${application}("@trace/subscriber");
    const log = ours.tracer("lib");
    log.info("too early");
    const filter = reloadable("info");
    registry().with(fmtLayer({ format: json({ time: false, currentSpan: false }) }).withFilter(filter)).init();
    await theirs.tracer("app").inSpan("request", async () => {
      await null;
      log.debug("off");
      filter.reload("debug");
      log.debug("on", { copies: ours.tracer === theirs.tracer ? 1 : 2, shown: theirs.display(7) });
    });`);
    expect(jsonLines(stdout)).toEqual([
      {
        level: "DEBUG",
        fields: { message: "on", copies: 2, shown: "7" },
        target: "lib",
        spans: [{ name: "request" }],
      },
    ]);
  },
);

test.each(["stdout()", "stdout({ buffered: true })", "process.stdout"])(
  "a buffer in the span of the first event ever is collected after the span, writing to %s",
  async (writer) => {
    const { stderr } = await runNode(
      `${SET_UP}
      const limit = rateLimit({ limit: 1, windowMs: 3_600_000 });
      registry().with(limit).with(fmtLayer({ format: json({ limits: { maxStringLength: 8 } }), writer: ${writer} })).init();
      function request() {
        const buffer = Buffer.alloc(2 ** 24);
        log.inSpan("request", { buffer }, () => [1, 2].forEach(() => log.info("first")));
        return new WeakRef(buffer);
      }
      const held = request();
      for (let round = 0; round < 50 && held.deref(); round++) await sleep(2).then(() => gc());
      console.error(held.deref() ? "held" : "collected");`,
      { flags: ["--expose-gc"] },
    );
    expect(stderr).toBe("collected\n");
  },
);

test("a short slice of a huge string does not keep that string in memory", async () => {
  const { stdout } = await runNode(
    `${SET_UP}
    registry().with(fmtLayer({ format: json(), writer: () => {} })).init();
    function request() {
      const slice = Buffer.alloc(2 ** 19, "é東").toString().repeat(200).toUpperCase().slice(0, 40);
      for (let n = 0; n < 100; n++) log.info(slice, { slice });
    }
    request();
    /x/.test("x"); // The last text that a pattern ran against is kept by the engine.
    gc();
    console.log(process.memoryUsage().heapUsed < 30e6);`,
    { flags: ["--expose-gc"] },
  );
  expect(stdout).toBe("true\n");
});

test.each([
  ["tracers", 'tracer("t" + n).info("m")'],
  ["span names", 'log.inSpan("s" + n, () => {})'],
  ["field names", 'log.info("m", { ["f" + n]: 1 })'],
])("nothing is kept of a million different %s once the callsite cache is full", async (_, call) => {
  const { stdout } = await runNode(
    `${SET_UP}
    let calls = 0;
    registry().with("info").with({ onEvent: () => void calls++, onClose: () => void calls++ }).init();
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) ${call};
      gc();
      return process.memoryUsage().heapUsed;
    };
    const [early, late] = [heapAfter(0, 100_000), heapAfter(100_000, 1_000_000)];
    console.log(JSON.stringify({ calls, bytesEach: (late - early) / 900_000 }));`,
    { flags: ["--expose-gc"] },
  );
  const { calls, bytesEach } = JSON.parse(stdout);
  expect(calls).toBe(1_000_000);
  expect(bytesEach).toBeLessThan(4);
});

test("a rejection that leaves an async span and that nobody awaits still ends the process", async () => {
  const { code, stderr } = await runNode(
    `${SET_UP} init(); log.inSpan("a", async () => Promise.reject(new Error("unheard")));`,
  );
  expect([code, stderr]).toEqual([1, expect.stringContaining("unheard")]);
});

test("failures go to stderr as text, at most ten in a row, and the program goes on", async () => {
  const { code, stdout, stderr } = await runNode(`${SET_UP}
    registry().with({ onEvent() { throw "bad\\x1b[2J\\nlayer"; } }).with({ async onEvent() { throw "later"; } }).init();
    for (let n = 0; n < 1000; n++) log.info("m");
    await sleep(1);
    console.log("alive");`);
  expect([code, stdout, stderr.match(/^@trace: bad\\x1b\[2J\n {2}layer$/gm).length]).toEqual([
    0,
    "alive\n",
    10,
  ]);
});

test("the resumption hook is on only while a layer needs it", async () => {
  const { stdout } = await runNode(`${SET_UP}
    import { executionAsyncId } from "node:async_hooks";
    // Continuations have ids only while some hook tracks promises.
    const tracked = async () => { await sleep(1); await null; return executionAsyncId() !== 0; };
    const seen = [];
    for (const resumptions of [false, true, false]) {
      setGlobalDefault({ needs: { resumptions } });
      await sleep(1);
      seen.push(await tracked());
    }
    console.log(JSON.stringify(seen));`);
  expect(JSON.parse(stdout)).toEqual([false, true, false]);
});

test("without AsyncLocalStorage an event may have no parent, but never a wrong one", async () => {
  const { stdout } = await runNode(`
    delete process.getBuiltinModule;
    const { tracer } = await import("@trace/core");
    const { init, full } = await import("@trace/fmt");
    init({ format: full({ time: () => "T", level: false, target: false }), spanEvents: ["close"] });
    const log = tracer("app");
    const request = (name) => log.inSpan(name, async (span) => {
      log.info("before");
      await null;
      log.info("after");
      span.bind(() => log.info("bound"))();
    });
    await Promise.all([request("a"), request("b")]);`);
  expect(stdout.replace(/=.*/g, "").trim().split("\n")).toEqual(
    [
      "a: before",
      "b: before",
      "after",
      "a: bound",
      "after",
      "b: bound",
      "a: close time.total",
      "b: close time.total",
    ].map((line) => `T ${line}`),
  );
});
