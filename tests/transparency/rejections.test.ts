// biome-ignore-all lint/suspicious/noThenProperty: thenables are what is tested
import { setImmediate as turn } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { tracer, withDefault } from "@trace/core";
import { expect, test } from "vitest";
import { record } from "../http/harness.ts";
import { collectRejections } from "./unhandled.ts";

const log = tracer("app");
const error = new Error("boom");

async function job() {
  await null;
  throw error;
}

// biome-ignore lint/correctness/useYield: it fails at its first step
async function* rows() {
  await job();
}

class Task extends Promise {}

class Query {
  then(resolve, reject) {
    return job().then(resolve, reject);
  }
  async exec() {
    await job();
  }
}

const decorate = (method) => log.instrument(method, { kind: "method", name: "job" });

test.each([
  ["inSpan", () => log.inSpan("s", job)],
  ["instrument", () => log.instrument(job)()],
  ["two decorators", () => decorate(decorate(job))()],
  ["a decorator around a disabled one", () => decorate(log.instrument(job, { level: "debug" }))()],
  ["a function that is bound to a span", () => log.inSpan("s", log.span("other").bind(job))],
  ["another realm's async function", () => log.inSpan("s", runInNewContext("async () => job()", { job }))],
  [
    "plain functions around an async span",
    () => log.inSpan("a", () => log.inSpan("b", () => log.inSpan("c", job))),
  ],
  ["a step of an async generator", () => log.instrument(rows)().next()],
  ["a subclass's promise", () => log.inSpan("s", () => Task.resolve(job()))],
  ["a builder's then", () => log.inSpan("s", () => new Query()).then(() => {})],
  ["a builder's async exec", () => log.inSpan("s", () => new Query()).exec()],
  ["withDefault of an async function", () => withDefault({}, job)],
  ["withDefault of a plain function", () => withDefault({}, () => job())],
  [
    "a call whose result is not logged",
    () => log.instrument(() => job(), { level: "debug", result: true })(),
  ],
  ["a disabled span with a parent", () => log.instrument(() => job(), { level: "debug", parent: null })()],
])("a forgotten rejection of %s is reported once, for the promise that the caller got", async (_, start) => {
  record();
  const rejections = collectRejections();
  const promise = start();
  await turn();
  expect(rejections.map((one) => [one.error, one.promise === promise])).toEqual([[error, true]]);
});

test.each([
  ["a promise", job],
  ["a frozen promise", () => Object.freeze(job())],
  ["another realm's promise", runInNewContext("async () => job()", { job })],
  ["a subclass's promise", () => Task.resolve(job())],
  ["an async span's promise", () => log.inSpan("inner", job)],
])("%s that has a handler, from before or after the call, is never reported", async (_, make) => {
  record();
  const rejections = collectRejections();
  const [early, late] = [make(), make()];
  early.catch(() => {});
  for (const promise of [early, late, early]) log.instrument(() => promise)();
  late.catch(() => {});
  await turn();
  expect(rejections).toEqual([]);
});

test("a plain function's forgotten rejection is not reported, but fails its span and can be logged", async () => {
  const { closed, events } = record();
  const rejections = collectRejections();
  log.instrument(() => job(), { error: true })();
  await turn();
  expect([rejections, closed[0].failure, events[0].fields]).toEqual([[], { error }, { error }]);
});
