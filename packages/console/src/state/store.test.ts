import { describe, expect, test } from "vitest";
import { at, newStore, op, resource, task, update } from "../fixtures/updates.ts";
import { MAX_ENDED } from "./entities.ts";

const keys = ({ tasks, resources, ops }) => ({
  tasks: [...tasks.keys()],
  resources: [...resources.keys()],
  ops: ops.map(({ key }) => key),
});
const NOTHING = { tasks: [], resources: [], ops: [] };
const three = (change = (entity) => entity) => ({
  tasks: [change(task(1, "a"))],
  resources: [change(resource(2))],
  ops: [change(op(3, 2, 1))],
});
const ALL = { tasks: [1], resources: [2], ops: [3] };

test("whole entities of each sort are taken in", () => {
  const snapshot = newStore().apply(update(three()));
  expect(keys(snapshot)).toEqual(ALL);
  expect(snapshot.resources.get(2)).toMatchObject({
    kind: "Timer",
    type: "Timeout",
    target: "shop",
    totalMs: 10_000,
    attributes: { duration: "250ms" },
  });
  expect(snapshot.date).toEqual(new Date(1_800_000_010_000));
});

describe("it skips", () => {
  test.each([
    ["an id", (entity) => ({ ...entity, message: { ...entity.message, id: undefined } })],
    ["metadata", (entity) => ({ ...entity, message: { ...entity.message, metadata: undefined } })],
    ["registered metadata", (entity) => ({ ...entity, message: { ...entity.message, metadata: { id: 9 } } })],
    ["stats", (entity) => ({ ...entity, stats: undefined })],
  ])("a new entity without %s", (_what, change) => {
    expect(keys(newStore().apply(update(three(change))))).toEqual(NOTHING);
  });

  test("stats for an unknown id, and an entity whose stats come in another update", () => {
    const store = newStore();
    const statsAlone = update(three((entity) => ({ ...entity, message: undefined })));
    expect(keys(store.apply(statsAlone))).toEqual(NOTHING);
    expect(keys(store.apply(update(three((entity) => ({ ...entity, stats: undefined })))))).toEqual(NOTHING);
    expect(keys(store.apply(statsAlone))).toEqual(NOTHING);
  });

  test.each([
    ["an id", "id"],
    ["a body", "metadata"],
  ])("metadata without %s", (_what, property) => {
    const message = update(three());
    message.newMetadata.metadata[0][property] = undefined;
    expect(keys(newStore().apply(message))).toEqual(NOTHING);
  });

  test.each([undefined, {}, { known: 1 }])("a resource whose kind is %j", (kind) => {
    const resources = [
      resource(1, { message: { kind } }),
      resource(2, { message: { kind: { other: "socket" } } }),
    ];
    expect(keys(newStore().apply(update({ resources }))).resources).toEqual([2]);
  });

  test("an op without a resource", () => {
    expect(
      newStore().apply(update({ ops: [op(3, 2, 1, { message: { resourceId: undefined } })] })).ops,
    ).toEqual([]);
  });

  test("the row of an op, until it has a task", () => {
    const store = newStore();
    expect(store.apply(update({ ops: [op(3, 2, 1, { stats: { taskId: undefined } })] })).ops).toEqual([]);
    expect(store.apply(update({ ops: [{ ...op(3, 2, 1), message: undefined }] })).ops).toMatchObject([
      { key: 3, task: 1 },
    ]);
  });
});

test("metadata from an earlier update still counts", () => {
  const store = newStore();
  store.apply(update());
  expect(keys(store.apply(update({ ...three(), newMetadata: undefined })))).toEqual(ALL);
});

test("a repeated entity replaces the old one, and stats alone change only the numbers", () => {
  const store = newStore();
  store.apply(update({ tasks: [task(1, "old"), task(2, "kept")] }));
  const { tasks } = store.apply(
    update({ tasks: [task(1, "new"), { ...task(2, "ignored", { polls: 5 }), message: undefined }] }),
  );
  expect([...tasks.values()].map((row) => [row.task.name, row.task.polls])).toEqual([
    ["new", 1],
    ["kept", 5],
  ]);
});

test("a task that does not say when it began ages from when it was first seen", () => {
  const store = newStore();
  const undated = task(1, "a", { stats: { createdAt: undefined } });
  store.apply(update({ tasks: [undated] }));
  expect(
    store.apply(update({ now: 12_000, tasks: [{ ...undated, message: undefined }] })).tasks.get(1).task
      .totalMs,
  ).toBe(2000);
});

test("an op's open poll counts as busy", () => {
  const stats = { pollStats: { polls: 1, lastPollStarted: at(9000) } };
  expect(newStore().apply(update({ ops: [op(3, 2, 1, { stats })] })).ops).toMatchObject([
    { totalMs: 10_000, busyMs: 1000, idleMs: 9000 },
  ]);
});

test("dropped events add up", () => {
  const store = newStore();
  store.apply(update({ dropped: [1, 2, 3] }));
  expect(store.apply(update({ dropped: [10, 0, 30] })).dropped).toEqual({
    tasks: 11,
    resources: 2,
    asyncOps: 33,
  });
});

test("what has ended goes after the retention, by the server's clock", () => {
  const ended = update(three((entity) => ({ ...entity, stats: { ...entity.stats, droppedAt: at(9000) } })));
  const store = newStore();
  store.apply(ended);
  expect(keys(store.apply(update({ now: 15_000 })))).toEqual(ALL);
  expect(keys(store.apply(update({ now: 15_001 })))).toEqual(NOTHING);
});

test("ended tasks are capped by count as well, and a live one is never let go", () => {
  const { message, stats } = task(0, "short", { dropped: 5 });
  const tasks = Array.from({ length: MAX_ENDED + 2 }, (_, index) => ({
    id: index + 2,
    stats,
    message: { ...message, id: { id: index + 2 } },
  }));
  const snapshot = newStore({ retainForMs: Number.POSITIVE_INFINITY }).apply(
    update({ tasks: [task(1, "endless"), ...tasks] }),
  );
  expect([snapshot.tasks.size, ...keys(snapshot).tasks.slice(0, 2)]).toEqual([MAX_ENDED + 1, 1, 4]);
});

test("a snapshot is not changed by later updates", () => {
  const store = newStore();
  const before = store.apply(update(three()));
  store.apply(
    update({
      now: 11_000,
      ...three(({ id, stats }) => ({ id, stats: { ...stats, droppedAt: at(10_500) } })),
    }),
  );
  for (const row of [before.resources.get(2), before.ops[0]])
    expect(row).toMatchObject({ ended: false, totalMs: 10_000 });
});
