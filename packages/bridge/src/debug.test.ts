import { tracer } from "@trace/core";
import { expected, mockLayer } from "@trace/mock";
import { registry } from "@trace/subscriber";
import createDebug from "debug";
import { expect, onTestFinished, test, vi } from "vitest";
import { collect } from "./fixtures/collect.ts";
import { bridgeDebug } from "./index.ts";

/** Bridges the real package, and returns what it prints to stderr. */
function bridge(options) {
  const printed = [];
  const write = vi.spyOn(process.stderr, "write").mockImplementation((text) => printed.push(text));
  const restore = bridgeDebug(createDebug, options);
  onTestFinished(() => {
    restore();
    write.mockRestore();
    createDebug.disable();
  });
  return { printed, restore };
}

test("a namespace that was made and used earlier logs as a target, without colours or decoration", () => {
  const debug = createDebug("db:pool");
  debug("before");
  debug.useColors = true;
  const events = collect("db=debug");
  const { printed } = bridge();
  tracer("db").inSpan("query", () => debug("took %d of %o", 2, { max: 5 }));
  createDebug("dbus")("filtered out");
  expect(events).toEqual([
    { level: "debug", target: "db:pool", message: "took 2 of { max: 5 }", fields: {}, span: "query" },
  ]);
  expect(printed).toEqual([]);
});

test("a span directive turns a namespace on for one request", () => {
  const [seen, handle] = mockLayer()
    .event(expected.event("user 42").withTarget("router").withContextualParent("request"))
    .only()
    .runWithHandle();
  registry().with("info,[request{user=42}]=debug").with(seen).init();
  bridge();
  const debug = createDebug("router");
  for (const user of [7, 9, 42]) tracer("app").inSpan("request", { user }, () => debug("user %d", user));
  handle.assertFinished();
  expect(debug.enabled).toBe(false);
});

test("what only DEBUG asks for is printed as before", () => {
  const events = collect("info");
  const { printed } = bridge();
  createDebug.enable("old");
  createDebug("old")("still here");
  expect(events).toEqual([]);
  expect(printed).toEqual([expect.stringMatching(/old .*still here/)]);
});

test("a layer that uses debug, at once or later, does not hear itself", async () => {
  const debug = createDebug("transport");
  const sends = [];
  const onEvent = () => {
    debug("queued");
    if (sends.length < 5) sends.push(Promise.resolve().then(() => debug("sent")));
  };
  const events = collect("trace", { onEvent });
  bridge();
  tracer("app").info("hello");
  await Promise.all(sends);
  expect(events.map(({ message }) => message)).toEqual(["hello"]);
});

test("the level can be chosen, the location is the caller's, and the bridge can be taken down", () => {
  const events = collect("trace", { needs: { location: true } });
  const { restore } = bridge({ level: "trace" });
  const debug = createDebug("db");
  debug("one");
  restore();
  debug("two");
  expect(events).toMatchObject([
    { level: "trace", message: "one", file: expect.stringMatching(/debug\.test\.ts$/) },
  ]);
  expect(debug.enabled).toBe(false);
  createDebug.enable("db");
  expect(debug.enabled).toBe(true);
});

test("a namespace in place of the package is refused", () => {
  expect(() => bridgeDebug(createDebug("db"))).toThrow('expected the default export of "debug"');
});
