import { AsyncResource } from "node:async_hooks";
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { setImmediate as immediate, setTimeout as sleep } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { spawn } from "@trace/console-subscriber";
import { expectTasks } from "@trace/console-subscriber/testing";
import { tracer } from "@trace/core";
import { expect, test } from "vitest";

const log = tracer("app");

/** Polls, wakes, self-wakes, and the work that has them. */
const WORK = {
  "one sleep": [2, 1, 0, () => sleep(2)],
  "no await": [1, 0, 0, () => createHash("md5").digest()],
  "await null twice": [
    1,
    0,
    0,
    async () => {
      await null;
      await null;
    },
  ],
  "three immediates": [
    4,
    3,
    3,
    async () => {
      for (let n = 0; n < 3; n++) await immediate();
    },
  ],
  "ticks and microtasks": [
    1,
    0,
    0,
    async () => {
      await new Promise(process.nextTick);
      await new Promise(queueMicrotask);
      await new Promise(process.nextTick);
    },
  ],
  "a bound function": [2, 1, 0, () => sleep(1).then(AsyncResource.bind(() => {}))],
  "a timer with a callback": [2, 1, 0, () => new Promise((resolve) => setTimeout(resolve, 1))],
  "another realm": [
    2,
    1,
    0,
    () => runInNewContext("(async () => { await null; await sleep(1); })()", { sleep }),
  ],
  "a missing file": [2, 1, 0, () => readFile("/no/such/file").catch(() => {})],
  "a wait that no hook hears of": [
    2,
    1,
    0,
    async () => void (await Atomics.waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300).value),
  ],
};

test.each([
  ["spawn", spawn],
  ["a root span", (name, work) => log.inSpan(name, work)],
  [
    "a runtime.spawn span",
    (name, work) => tracer("lib").inSpan("runtime.spawn", { "task.name": name }, work),
  ],
])("%s counts a poll for each turn of the event loop that it runs in", async (_, start) => {
  const cases = Object.entries(WORK);
  const expected = cases.map(([name, [polls, wakes, selfWakes]]) => ({ name, polls, wakes, selfWakes }));
  await expectTasks(expected, () => Promise.all(cases.map(([name, [, , , work]]) => start(name, work))));
});

test("a child's polls are not its parent's, and its immediates are not the parent's self-wakes", async () => {
  const expected = [
    { name: "parent", polls: 2, wakes: 1, selfWakes: 0 },
    { name: "child", polls: 4, wakes: 3, selfWakes: 3 },
    { name: "parent of a quick child", polls: 1 },
  ];
  await expectTasks(expected, async () => {
    await spawn("parent", () => spawn("child", WORK["three immediates"][3]));
    await spawn("parent of a quick child", () => spawn("quick", WORK["await null twice"][3]));
  });
});

test("a span inside a task is part of it, unless it has no parent on purpose or is a runtime.spawn", async () => {
  const expected = [
    { name: "outer", polls: 5 },
    { name: "apart", polls: 3 },
    { name: "runtime.spawn", polls: 3 },
  ];
  const naps = () => sleep(1).then(() => sleep(1));
  await expectTasks(expected, () =>
    spawn("outer", async () => {
      await log.inSpan("inner", naps);
      await log.inSpan("apart", {}, { parent: null }, naps);
      await log.inSpan("runtime.spawn", naps);
    }),
  );
});

test("the test kit lists every difference, and matches tasks of one name in order", async () => {
  const expected = [{ name: "a", polls: 1 }, { name: "a", polls: 5, wakes: 1 }, { name: "a" }, { name: "b" }];
  const work = () => Promise.all([spawn("a", () => {}), spawn("a", () => sleep(1))]);
  const error = await expectTasks(expected, work).catch((thrown) => thrown);
  expect([error.name, ...error.message.split("\n")]).toEqual([
    "AssertionError",
    'task "a": expected polls to be 5, and it is 2',
    'found no further task named "a"; the names seen include ["(outside tasks)","a"]',
    'found no task named "b"; the names seen include ["(outside tasks)","a"]',
  ]);
});

test("the test kit passes on the work's result and its error", async () => {
  const error = new Error("no");
  expect(await expectTasks([], () => spawn("a", () => 7))).toBe(7);
  await expect(expectTasks([], () => spawn("a", () => Promise.reject(error)))).rejects.toBe(error);
});
