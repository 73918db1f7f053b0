import { expect, test } from "vitest";
import { record } from "../fixtures/recorder.ts";
import { Interest, tracer } from "../index.ts";

test("calls share a callsite when target, level, kind, name and field names agree, whatever the message", () => {
  const { events, spans } = record();
  tracer("a").info("one", { x: 1, y: 2 });
  tracer("b").info("one", { x: 1, y: 2 });
  tracer("a").warn("one", { x: 1, y: 2 });
  tracer("a").info("one", { y: 2, x: 1 });
  tracer("a").info("one", { x: 1 });
  tracer("a").info("one", { x: 1, y: 2 }, { name: "named" });
  tracer("a").span("event", { x: 1, y: 2 });
  tracer("a").info("two", { x: "other", y: undefined });
  expect(new Set([...events, ...spans].map(({ metadata }) => metadata)).size).toBe(7);
  expect(events.at(-1).metadata).toBe(events[0].metadata);
  expect(events[0].metadata).toEqual({
    name: "event",
    target: "a",
    level: 3,
    kind: "event",
    fields: ["x", "y"],
  });
});

test("past the bound calls still work and are still filtered, and earlier callsites stay cached", () => {
  const { events } = record({
    registerCallsite: ({ fields }) => (fields.includes("secret") ? Interest.NEVER : Interest.ALWAYS),
  });
  const log = tracer("flood");
  log.info("early", { kept: 1 });
  for (let n = 0; n < 70_000; n++) log.enabled("info", { fields: [`field${n}`] });
  log.info("late", { fresh: 1 });
  log.info("late", { fresh: 2 });
  log.info("hidden", { secret: 1 });
  log.info("early", { kept: 2 });
  expect(events.map(({ fields }) => fields)).toEqual([{ kept: 1 }, { fresh: 1 }, { fresh: 2 }, { kept: 2 }]);
  expect(events[1].metadata).not.toBe(events[2].metadata);
  expect(events[0].metadata).toBe(events[3].metadata);
});
