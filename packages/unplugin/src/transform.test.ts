import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transformSync } from "esbuild";
import { expect, test, vi } from "vitest";
import { execute, HEADER, rewrite, run } from "./fixtures/run.ts";
import { transform } from "./index.ts";

test("the map leads from shifted code back to its column", async () => {
  const line = 'log.debug("gone"); log.info("m", { n: seen(1) }); marker();';
  const { code, map } = await transform(HEADER + line, "main.ts", { maxLevel: "info" });
  const generated = { line: 2, column: code.split("\n")[1].indexOf("marker") };
  expect(originalPositionFor(new TraceMap(map), generated)).toMatchObject({
    source: "main.ts",
    line: 2,
    column: line.indexOf("marker"),
  });
});

test("locations go through the map of an earlier step", async () => {
  const source = `${HEADER}interface A {\n}\n\n\n\n    log.info("m")`;
  const compiled = transformSync(source, { loader: "ts", sourcemap: true });
  const { code } = await transform(
    compiled.code,
    "main.ts",
    {},
    { inputMap: () => JSON.parse(compiled.map) },
  );
  expect((await execute(code)).events[0].location).toEqual({ file: "main.ts", line: 7, column: 9 });
});

test.each([
  ["view.tsx", 'const View = <T,>(p: T) => <a onClick={() => log.debug("m", { p: String(p) })} />;'],
  ["view.jsx", 'const view = <a>{log.debug("m")}</a>;'],
  ["view.js", 'const view = <a>{log.debug("m")}</a>;'],
  ["cast.mts", 'const n = <number>(<unknown>log.debug("m"));'],
  ["data.mjs", 'import data from "./a.json" with { type: "json" }; await 0; log.debug("m")'],
])("the dialect of %s is understood", async (file, body) => {
  expect(await rewrite(HEADER + body, { maxLevel: "info" }, file)).toContain("void (0)");
});

test.each([
  ["a byte-order mark", `\uFEFF${HEADER}log.span("s"); log.warn("m")`],
  ["a hashbang", `#!/usr/bin/env node\n${HEADER.trim()} log.span("s"); log.warn("m")`],
  ["a last line that is a comment", `${HEADER}log.span("s"); log.warn("m") // end`],
  ["names like the generated ones", `${HEADER}let __trace0, __traceSilent; log.span("s"); log.warn("m")`],
])("a file with %s still runs", async (_, source) => {
  const trace = await execute(await rewrite(source, { maxLevel: "warn" }));
  expect([trace.spans, trace.events]).toMatchObject([[], [{ location: { line: 2 } }]]);
});

test("calls inside the arguments of other calls are each transformed", async () => {
  const body =
    'log.inSpan("s", { a: seen(log.info("a")) }, () => log.info("b", log.info("c", { n: seen(1) })))';
  const trace = await run(body);
  expect(trace.events.map(({ message, location }) => [message, location.column])).toEqual(
    ["a", "c", "b"].map((message) => [message, body.indexOf(`info("${message}"`) + 1]),
  );
});

test("what is added has types only where they may be checked", async () => {
  const source = `${HEADER}export const f = () => log.inSpan("s", { level: 1 }, { level: "debug" }, () => log.info("m"));`;
  const build = async (host) => (await transform(source, "main.ts", { maxLevel: "info" }, host)).code;
  const plain = await build({});
  expect(() => transformSync(plain, { loader: "js" })).not.toThrow();
  expect(await build({ checksTypes: () => true })).toMatch(/Silent\(_\?: unknown\).*var __trace0: any/s);
});

test("a file that cannot be parsed is left alone, with a warning if it uses @trace", async () => {
  const warn = vi.fn();
  expect(await transform("console.info(", "other.js", {}, { warn })).toBeUndefined();
  expect(await transform(`${HEADER}log.info(`, "main.js", {}, { warn })).toBeUndefined();
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/left main\.js as it is.*\(2:9\)/)]]);
});
