import { setImmediate as turn } from "node:timers/promises";
import { expect, test } from "vitest";
import { record } from "../fixtures/recorder.ts";
import { tracer, wrapFunction } from "../index.ts";

const log = tracer("app");
const load = async () => {};

/** As the `memoize` and `onetime` packages do it. */
const mimic = (fn) => Object.setPrototypeOf(fn, Object.getPrototypeOf(load));

test.each([
  ["a plain function", (cached) => () => cached],
  ["a method that is named async", (cached) => ({ async: () => cached }).async],
  ["a proxy of an async function", (cached) => new Proxy(load, { apply: () => cached })],
  ["a wrapFunction of an async function", (cached) => wrapFunction(load, () => cached)],
  ["a function that mimics an async one", (cached) => mimic(() => cached)],
  ["a bound function that mimics an async one", (cached) => mimic(() => cached).bind(null)],
])("a cached promise keeps its identity, and closes the span, when it comes from %s", async (_, make) => {
  const { spans } = record();
  const cached = turn();
  const fn = make(cached);
  const given = [log.inSpan("s", fn), log.instrument(fn)(), log.instrument(log.instrument(fn))()];
  expect(given.map((promise) => promise === cached)).toEqual([true, true, true]);
  expect(spans.filter(({ ended }) => ended)).toEqual([]);
  await cached;
  expect(spans.map(({ ended }) => ended)).toEqual([true, true, true, true]);
});

test("an async function's caller gets an ordinary promise, and goes on after every span around it has closed", async () => {
  const { steps } = record();
  const inner = log.instrument(async () => 7, { name: "inner" });
  const promise = log.inSpan("outer", () => log.instrument(inner, { name: "middle" })());
  expect([Object.getPrototypeOf(promise), Object.getOwnPropertyNames(promise)]).toEqual([
    Promise.prototype,
    [],
  ]);
  expect([await promise, ...steps.slice(-3)]).toEqual([7, "close inner", "close middle", "close outer"]);
});
