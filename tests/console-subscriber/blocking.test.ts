import { expect, test } from "vitest";
import { startApp, until } from "./viewer.ts";

const running = (view) => view.list().flatMap(({ name, state }) => (state === "running" ? name : []));

test("a viewer attaches while the event loop is blocked for 5 s, and names the blocking task", async () => {
  const app = startApp(`
    spawn("innocent", forever);
    await spawn("parent", () => spawn("blocker", async () => { await sleep(1); console.log("stuck"); for (;;); }));
  `);
  await app.printed("stuck");
  const view = await app.attach();
  await until(() => expect(view.list("blocker")[0].busy).toBeGreaterThan(5000));
  expect(running(await app.attach())).toEqual(["blocker"]);
  expect(view.list("innocent")).toMatchObject([{ state: "idle", wakers: 1, polls: 1 }]);
});

test("a task that spins from the program's first line is running in the snapshot", async () => {
  const app = startApp(`spawn("first", () => { console.log("stuck"); for (;;); });`);
  await app.printed("stuck");
  expect((await app.attach()).list("first")).toMatchObject([{ state: "running", polls: 1 }]);
});

test.each([
  ["at start-up", `console.log("stuck"); for (;;);`],
  [
    "left by a task that has ended",
    `spawn("gone", () => { setTimeout(() => { console.log("stuck"); for (;;); }); });`,
  ],
])("a blocker outside all tasks, %s, is seen, and has not 'never yielded'", async (_, source) => {
  const app = startApp(source);
  await app.printed("stuck");
  const view = await app.attach();
  expect(running(view)).toEqual(["(outside tasks)"]);
  expect(view.list("(outside tasks)")[0]).toMatchObject({ fields: { kind: "task", "task.id": 1 } });
  expect(view.list("(outside tasks)")[0].polls).toBeGreaterThan(1);
});

test("the blocker is named even though the queue is full", async () => {
  const source = `
    for (let n = 0; n < 1000; n++) log.inSpan("filler", () => {});
    spawn("blocker", () => { console.log("stuck"); for (;;); });`;
  const app = startApp(source, { BUFFER_CAPACITY: 8 });
  await app.printed("stuck");
  const view = await app.attach();
  expect(running(view)).toEqual(["blocker"]);
  expect(view.dropped.tasks).toBeGreaterThanOrEqual(1000);
});

test.each([1, 2])(
  "with %i tasks starving the loop through microtasks, one always shows as running",
  async (count) => {
    const app = startApp(`
    for (let n = 0; n < ${count}; n++) spawn("starver", async () => { for (let i = 0; ; i++) { await null; if (i === 9) console.log("stuck"); } });
  `);
    await app.printed("stuck");
    for (let viewers = 0; viewers < 10; viewers++) {
      const view = await app.attach();
      expect(new Set(running(view))).toEqual(new Set(["starver"]));
      expect(view.list("starver")[0].polls).toBe(1);
      view.client.close();
    }
  },
);

test("a child's busy time is not its parent's", async () => {
  const view = await startApp(`spawn("parent", () => spawn("child", () => spin(100)));`).attach();
  const parent = await view.task("parent", { state: "completed" });
  const child = await view.task("child", { state: "completed", parent: parent.id });
  expect(child.busy).toBeGreaterThanOrEqual(100);
  expect(parent.busy).toBeLessThanOrEqual(parent.total - 100);
});

test("a late timer or immediate is scheduled time, and a wake with no due time is none", async () => {
  const view = await startApp(`
    import { stat } from "node:fs/promises";
    spawn("timer", () => sleep(10));
    spawn("immediate", () => immediate());
    spawn("file", () => stat("."));
    spawn("refreshed", () => new Promise((resolve) => { globalThis.timer = setTimeout(resolve, 1); }));
    spin(200);
    timer.refresh();
  `).attach();
  const names = ["timer", "immediate", "file", "refreshed"];
  const [timer, immediate, file, refreshed] = await Promise.all(
    names.map((name) => view.task(name, { state: "completed" })),
  );
  expect(timer.scheduled).toBeGreaterThan(180);
  expect(immediate.scheduled).toBeGreaterThanOrEqual(200);
  expect(file).toMatchObject({ wakes: 1, scheduled: 0 });
  expect(refreshed.scheduled).toBeLessThan(refreshed.total - 190);
});
