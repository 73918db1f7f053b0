import { expect, test } from "vitest";
import { execute, HEADER, rewrite, run } from "../fixtures/run.ts";

test.each([
  'log.info("m")',
  'log.warn(("m"),)',
  'log.info("m", { n: 1 } /* last */)',
  'log.info("m", undefined, undefined)',
  'log.info("m", () => ({ n: 1 }), { target: "db" })',
  'log.info("m", {}, {} as const)',
  'log.info({ n: 1 }, "in the order of pino")',
  'log.error(new Error("m"))',
  'log.event(seen("warn"), "m")',
  'log.span("s")',
  'log.inSpan<void>("s", () => {})',
  'log.inSpan("s", { n: seen(1) }, () => {})',
  'log.inSpan("s", {}, { level: "debug" }, () => {})',
  "log.instrument(function work() {})()",
  'log.instrument(Number, { name: "work" })()',
  "log.instrument()(Number, { kind: 'method', name: 'work' })()",
])("%s gains its place and is otherwise the same", async (call) => {
  const [plain, located] = [await execute(HEADER + call), await run(call)];
  const items = [...located.events, ...located.spans];
  expect(items.map(({ location }) => location)).toEqual([{ file: "src/main.ts", line: 2, column: 5 }]);
  expect(String(located)).toBe(String(plain));
});

test("a decorator's spans point at the decorator", async () => {
  const { spans } = await run('class A {\n  @instrument({ name: "s" }) m() {}\n}\nnew A().m()');
  expect(spans).toMatchObject([{ name: "s", location: { line: 3, column: 4 } }]);
});

test("a location is made once, however often its call runs", async () => {
  const { events } = await run('for (const n of [1, 2]) log.info("m", { n })');
  expect(events[0].location).toMatchObject({ line: 2 });
  expect(events[1].location).toBe(events[0].location);
});

test("a call's own location wins, also from a spread", async () => {
  const { events } = await run(`const own = { location: { file: "own", line: 9 } };
    log.info("a", {}, { location: own.location }); log.info("b", {}, { ...own }); log.info("c", {}, own)`);
  expect(events.map(({ location }) => location.file)).toEqual(["own", "own", "own"]);
});

test("spread arguments are left as they are", async () => {
  const source = `${HEADER}log.info(...["m"]); log.inSpan("s", ...[() => {}])`;
  expect(await rewrite(source)).toBe(source);
});

test("locations are relative to the root, and can be turned off", async () => {
  const source = `${HEADER}log.info("m")`;
  expect(await rewrite(source, { root: "/app" }, '/app/a "b"/c.ts')).toContain('"file":"a \\"b\\"/c.ts"');
  expect(await rewrite(source, { locations: false })).toBe(source);
});
