import { expect, test } from "vitest";
import { rowOf } from "../fixtures/updates.ts";

const taskOf = (options, storeOptions) => rowOf(options, storeOptions).task;
const fieldsOf = (fields) => taskOf({ message: { fields } }).fields;

test.each([
  ["completed", "it was dropped, even in a poll", { dropped: 9000, started: 5, ended: 4 }],
  ["running", "a poll has begun since the last ended", { started: 5, ended: 4, lastWake: 6 }],
  ["running", "its first poll has not ended", { started: 5, ended: null }],
  ["running", "its poll began a nanosecond after the last ended", { started: 5.000001, ended: 5 }],
  ["scheduled", "it was woken after its last poll began", { started: 5, ended: 6, lastWake: 7 }],
  ["idle", "the times are equal", { started: 5, ended: 5, lastWake: 5 }],
  ["idle", "it was never polled", { stats: { pollStats: { polls: 0 } } }],
])("a task is %s if %s", (state, _why, options) => {
  expect(taskOf(options).state).toBe(state);
});

test("the poll under way counts as busy", () => {
  expect(taskOf({ created: 1000, started: 8000, ended: 7000, busy: 500, scheduled: 100 })).toMatchObject({
    totalMs: 9000,
    busyMs: 2500,
    currentPollMs: 2000,
    scheduledMs: 100,
    idleMs: 6400,
  });
});

test("the wait since a wake counts as scheduled", () => {
  expect(taskOf({ lastWake: 9000, scheduled: 100 })).toMatchObject({
    busyMs: 1,
    scheduledMs: 1100,
    idleMs: 8899,
    sinceLastWakeMs: 1000,
  });
});

test("a completed task's times stand still", () => {
  expect(taskOf({ dropped: 9000, started: 8000, ended: null, lastWake: 8500 })).toMatchObject({
    totalMs: 9000,
    busyMs: 1,
    scheduledMs: 0,
  });
});

test("numbers that disagree are brought into range", () => {
  expect(taskOf({ busy: 99_000, wakes: 2, selfWakes: 5, wakers: -1 })).toMatchObject({
    idleMs: 0,
    selfWakes: 2,
    wakers: 0,
  });
});

test("three fields fill columns, and the rest are sorted with spawn.location last", () => {
  const task = taskOf({
    fields: { "spawn.location": "/x/node_modules/p/i.js:1", zone: "eu", "size.bytes": 8 },
  });
  expect(task).toMatchObject({ id: 1, name: "one", kind: "task", target: "shop", location: "app.js:7" });
  expect(Object.entries(task.fields)).toEqual([
    ["size.bytes", 8],
    ["zone", "eu"],
    ["spawn.location", "<npm>/p/i.js:1"],
  ]);
});

test("a task.id that is not unsigned leaves the id blank", () => {
  expect(taskOf({ fields: { "task.id": "7" } }).id).toBeUndefined();
});

test("fields of every type are read, by name or by index", () => {
  const fields = [
    { nameIdx: 0, metadataId: { id: 1 }, debugVal: "d" },
    { strName: "no", boolVal: false },
    { strName: "zero", u64Val: 0 },
    { strName: "__proto__", i64Val: -1 },
  ];
  expect(Object.entries(fieldsOf(fields))).toEqual([
    ["__proto__", -1],
    ["indexed", "d"],
    ["no", false],
    ["zero", 0],
  ]);
});

test.each([
  ["no name", { strVal: "x" }],
  ["no value", { strName: "a" }],
  ["an empty string", { strName: "a", strVal: "" }],
  ["an empty debug string", { strName: "a", debugVal: "" }],
  ["an index out of range", { nameIdx: 1, metadataId: { id: 1 }, strVal: "x" }],
  ["an index into other metadata", { nameIdx: 0, metadataId: { id: 2 }, strVal: "x" }],
  ["an index into no metadata", { nameIdx: 0, strVal: "x" }],
])("a field with %s is skipped", (_what, field) => {
  expect(fieldsOf([field])).toEqual({});
});

test("a transform rewrites and hides fields, and one that throws does not reveal the value", () => {
  const transforms = { sql: (value) => value.slice(0, 6), token: () => undefined };
  const transformField = (name, value) => transforms[name](value);
  expect(
    taskOf({ fields: { sql: "select 1", token: "t", secret: "hunter2" } }, { transformField }).fields,
  ).toEqual({
    sql: "select",
    secret: expect.stringMatching(/^<transformField threw TypeError(?!.*hunter2)/),
  });
});
