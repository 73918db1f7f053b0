import { setImmediate as tick } from "node:timers/promises";
import { display, tracer } from "@trace/core";
import { describe, expect, test } from "vitest";
import { capture, expected } from "./index.ts";

const log = tracer("shop");

test("a synchronous function gives its result, events and span tree at once", () => {
  const trace = capture(() =>
    log.inSpan("checkout", { user: 42 }, (span) => {
      log.inSpan("price", () => log.trace("looked up", { sku: "a" }));
      span.record({ total: 9.5 });
      return "done";
    }),
  );
  expect(trace.result).toBe("done");
  expect(trace.events).toEqual([
    {
      kind: "event",
      name: "event",
      level: "trace",
      target: "shop",
      message: "looked up",
      fields: { sku: "a" },
      scope: ["checkout", "price"],
      explicitParent: false,
    },
  ]);
  expect(trace.spans).toMatchObject([
    {
      name: "checkout",
      fields: { user: 42, total: 9.5 },
      closed: true,
      events: [],
      children: [{ name: "price", events: [{ message: "looked up" }] }],
    },
  ]);
  expect(trace.events[0].parent.parent).toBe(trace.spans[0]);
});

test("an async function is followed across its awaits", async () => {
  const trace = await capture(() =>
    log.inSpan("job", async () => {
      await tick();
      log.info("later");
      return 7;
    }),
  );
  expect(trace.result).toBe(7);
  expect(String(trace)).toBe("INFO shop: job{}\n  INFO shop: later");
});

test("a thenable that starts its work when awaited is captured too", async () => {
  // biome-ignore lint/suspicious/noThenProperty: a query builder is such an object.
  const trace = await capture(() => ({ then: (resolve) => resolve(log.info("query")) }));
  expect(String(trace)).toBe("INFO shop: query");
});

test("what the function throws or rejects with is thrown on", async () => {
  expect(() => capture(() => JSON.parse("{"))).toThrow(SyntaxError);
  await expect(capture(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
});

test("a promise in place of a function is refused", () => {
  expect(() => capture(Promise.resolve())).toThrow("capture: got Promise{}; give a function");
});

test("a filter is directives or a function, and hides spans from the tree", () => {
  const program = () =>
    log.inSpan("outer", () => log.inSpan("inner", {}, { level: "debug" }, () => log.warn("w")));
  expect(String(capture(program, { filter: "info" }))).toBe("INFO shop: outer{}\n  WARN shop: w");
  expect(String(capture(program, { filter: ({ kind }) => kind === "event" }))).toBe("WARN shop: w");
});

test("fields are kept as they were when logged", () => {
  const cart = { items: ["a"] };
  const { events } = capture(() => {
    log.info("m", { cart, url: display(new URL("http://localhost/a")) });
    cart.items.push("b");
  });
  expect(events[0].fields).toEqual({ cart: { items: ["a"] }, url: "http://localhost/a" });
});

test("an inner capture keeps its events from the outer one", () => {
  const outer = capture(() => {
    log.info("outer");
    return capture(() => log.info("inner"));
  });
  expect([String(outer), String(outer.result)]).toEqual(["INFO shop: outer", "INFO shop: inner"]);
});

test("work that outlives the function still reaches its trace", async () => {
  const trace = capture(() => ({ background: tick().then(() => log.info("late")) }));
  expect(trace.events).toEqual([]);
  await trace.result.background;
  expect(trace.findEvents("late")).toHaveLength(1);
});

test("events and spans are found by pattern, at any depth", () => {
  const trace = capture(() =>
    log.inSpan("batch", () => {
      for (const n of [1, 2]) log.inSpan("item", { n }, () => log.info(`item ${n}`));
    }),
  );
  expect(trace.findSpans().map(({ name }) => name)).toEqual(["batch", "item", "item"]);
  expect(trace.findEvents(/^item/g)).toHaveLength(2);
  const second = expected.span("item").withFields({ n: 2 });
  expect(trace.findEvents(expected.event().withParent(second))).toMatchObject([{ message: "item 2" }]);
  expect(trace.findSpans("absent")).toEqual([]);
});

test("the text form shows order, nesting, links and outcomes, and nothing that varies", () => {
  const trace = capture(() => {
    const request = log.span("request", { id: "r1" });
    request.run(() => log.warn("two\nlines", { n: 1n }, { name: "slow" }));
    log.info("between");
    expect(() =>
      log.inSpan("job", (job) => {
        job.followsFrom(request);
        throw new RangeError("too far");
      }),
    ).toThrow();
    request.run(() => log.inSpan("reply", () => {}));
  });
  expect(String(trace)).toMatchInlineSnapshot(`
    "INFO shop: request{id="r1"} (open)
      WARN shop: [slow] two\\nlines n=1n
      INFO shop: reply{}
    INFO shop: between
    INFO shop: job{} (follows from request) (failed: RangeError("too far"))"
  `);
});

describe.concurrent("tests that run at the same time", () => {
  let arrived = 0;
  test.for(["a", "b", "c"])("%s sees only its own events", async (name, { expect }) => {
    const { events } = await capture(async () => {
      log.info(name);
      arrived++;
      while (arrived < 3) await tick();
      log.info(name);
    });
    expect(events.map(({ message }) => message)).toEqual([name, name]);
  });
});
