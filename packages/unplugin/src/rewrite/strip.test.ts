import { expect, test } from "vitest";
import { execute, HEADER, rewrite, run } from "../fixtures/run.ts";

const INFO = { maxLevel: "info" };

test("calls above the level leave no text and no lines behind, and the others stay", async () => {
  const source = `${HEADER}log.debug("GONE", {\r\n  GONE: seen(log.info("GONE")),\r\n});
    log.event("trace", "GONE"); log.child({ GONE: 1 }).debug(...["GONE"]);
    log.span("GONE",\n{ GONE: 1 }, { level: "debug", target: "GONE" }).end();
    log.info("kept")`;
  const code = await rewrite(source, INFO);
  expect(code).not.toContain("GONE");
  expect(code.split("\n").findIndex((line) => line.includes("kept"))).toBe(7);
  expect(String(await execute(code))).toBe("INFO app: kept");
});

test("a stripped span still runs its function, in the span around it", async () => {
  const trace = await run(
    `export default () => log.inSpan("outer", () =>
      log.inSpan("inner", { n: seen(1) }, { level: "debug" }, async (span) => {
        span.record({ n: 2 });
        await 0;
        log.info("inside");
        log.info("explicit", {}, { parent: span });
        return span.enabled;
      }))`,
    INFO,
  );
  expect([trace.result, trace.evaluated]).toEqual([false, []]);
  expect(String(trace)).toBe("INFO app: outer{}\n  INFO app: inside\n  INFO app: explicit");
});

test("a stripped span throws what its function does, and can be managed by hand", async () => {
  await expect(
    run('log.inSpan("s", () => { throw new Error("mine") })', { maxLevel: "off" }),
  ).rejects.toThrow("mine");
  const program = '{ using span = log.span("s"); span.run(() => seen(1)); span.bind(seen)(2); }';
  const trace = await run(program, { maxLevel: "warn" });
  expect([trace.evaluated, trace.spans]).toEqual([[1, 2], []]);
});

test("instrumented functions and methods still run, and one that logs its errors still does", async () => {
  const trace = await run(
    `class A {
      @log.instrument({ level: "debug" }) a() { seen("a") }
      @instrument({ level: "debug" }) b() { seen("b") }
    }
    new A().a(); new A().b();
    instrument(() => seen("c"), { level: "trace" })();
    try { log.instrument(() => { throw 1 }, { level: "debug", error: true })() } catch {}`,
    INFO,
  );
  expect(trace.evaluated).toEqual(["a", "b", "c"]);
  expect([trace.spans.length, trace.events.map(({ message }) => message)]).toEqual([1, ["failed"]]);
});

test("a call whose level only the running program knows is kept", async () => {
  const program =
    'const level = "warn"; log.event(level, "m"); log.span("s", {}, { level: "trace", ...{ level } })';
  expect(String(await run(program, { maxLevel: "warn" }))).toBe("WARN app: m\nWARN app: s{} (open)");
});

test("spans are stripped from CommonJS without making it a module", async () => {
  const source =
    '"use strict";\nconst log = require("@trace/core").tracer("app");\nlog.inSpan("s", () => seen(1))';
  const code = await rewrite(source, { maxLevel: "warn" }, "main.cjs");
  const trace = await execute(code, { loader: "js" });
  expect(code).toMatch(/^"use strict";(?!.*import)/s);
  expect([trace.evaluated, trace.spans]).toEqual([[1], []]);
});
