import { expect, test } from "vitest";
import { record } from "../fixtures/recorder.ts";
import { tracer } from "../index.ts";

const log = tracer("app");

test("every way of calling gives the caller's file when the subscriber needs locations", () => {
  const { events, spans } = record({ needs: { location: true } });
  const limit = Error.stackTraceLimit;
  log.info("a");
  log.event("warn", "b");
  log.span("c");
  log.inSpan("d", () => {});
  log.instrument(() => {})();
  const locations = [...events, ...spans].map(({ location }) => location);
  expect(locations.map(({ file }) => file)).toEqual(Array(5).fill(import.meta.filename));
  expect(locations.map(({ line }) => line - locations[0].line)).toEqual([0, 1, 2, 3, 4]);
  expect(Error.stackTraceLimit).toBe(limit);
});

test("no location is captured unasked, and a supplied one is passed on", () => {
  const { events } = record();
  const location = { file: "a.ts", line: 3 };
  log.info("a");
  log.info("b", undefined, { location });
  expect(events.map((event) => event.location)).toEqual([undefined, location]);
});
