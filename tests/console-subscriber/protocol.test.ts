import { status } from "@grpc/grpc-js";
import { Histogram, instrumentService, MAX_MESSAGE_BYTES, Temporality } from "@trace/console-api";
import { expect, test } from "vitest";
import { RULES } from "./rules.ts";
import { startApp, until } from "./viewer.ts";

/** Every kind of entity and field, changing as fast as it can while it is read. */
const BUSY_PROGRAM = `
  import { stat } from "node:fs/promises";
  import { createServer, get } from "node:http";
  const odd = { "": 1, empty: "", none: undefined, nil: null, minus: -1, huge: 2n ** 80n, half: "\\ud800", kind: 3, long: "é".repeat(5000) };
  const server = createServer((_, response) => response.end()).listen(0, "127.0.0.1");
  await new Promise((resolve) => server.on("listening", resolve));
  const request = () => new Promise((done) => get({ host: "127.0.0.1", port: server.address().port }, (r) => done(r.resume())));
  spawn("", forever);
  log.span("never run", {}, { location: { file: "", line: 1 } });
  for (;;) await log.inSpan("round", odd, async () => {
    await Promise.all([spawn("nap", () => sleep(1)), spawn("yield", immediate), stat("."), request()]);
    spin(0.2);
  });
`;

let recorded;

/** The updates of two viewers, one of which came late, each with a view of what was known by then. */
async function record() {
  const app = startApp(BUSY_PROGRAM, { PUBLISH_INTERVAL: "5ms", RETENTION: "50ms" });
  const early = await app.attach();
  await until(() => expect(early.list("round").length).toBeGreaterThan(100));
  const late = await app.attach();
  await late.ticks(20);
  return [early, late];
}

// A view checks each update as it comes, against what was known by then.
test.each(Object.keys(RULES))("in all that the server sends, %s", async (rule) => {
  recorded ??= record();
  const views = await recorded;
  const checked = views.flatMap((view) => view.updates.flatMap((update) => RULES[rule](update, view)));
  expect(checked.length).toBeGreaterThan(0);
  expect(views.flatMap(({ broken }) => broken).filter((fault) => fault.rule === rule)).toEqual([]);
});

test("the snapshot comes at once, even when paused, and later updates hold only what changed", async () => {
  const app = startApp(
    `spawn("still", forever); spawn("moving", async () => { await line(); await forever(); });`,
  );
  const view = await app.attach();
  await view.task("moving", { state: "idle" });
  await view.ticks(2);
  const from = view.updates.length;
  app.go();
  const { id } = await view.task("moving", { polls: 2 });
  const later = view.updates.slice(from).map(({ taskUpdate }) => taskUpdate);
  expect(later.flatMap(({ newTasks }) => newTasks)).toEqual([]);
  expect(new Set(later.flatMap(({ statsUpdate }) => [...statsUpdate.keys()]))).toEqual(new Set([1, id]));
  await view.client.pause();
  expect((await app.attach()).list("still")).toHaveLength(1);
});

test("a pause stops updates and details for everybody, but not the states or the collecting", async () => {
  const app = startApp(`await line(); await spawn("meanwhile", () => sleep(1)); console.log("done");`);
  const [view, other] = [await app.attach(), await app.attach()];
  const [states, details] = [[], []];
  void (async () => {
    for await (const { temporality } of view.client.watchState()) states.push(temporality);
  })().catch(() => {});
  void (async () => {
    for await (const one of view.client.watchTaskDetails(1)) details.push(one);
  })().catch(() => {});
  const moreStates = (wanted = states.length + 5) =>
    until(() => expect(states.length).toBeGreaterThan(wanted));
  await until(() => expect([states[0], details.length > 1]).toEqual([Temporality.LIVE, true]));
  await other.client.pause();
  await moreStates();
  const before = [view.updates.length, details.length];
  app.go();
  await app.printed("done");
  await moreStates();
  expect([view.updates.length, details.length, states.at(-1)]).toEqual([...before, Temporality.PAUSED]);
  await other.client.resume();
  await view.task("meanwhile", { state: "completed", polls: 2 });
  await until(() => expect(new Set(states.slice(-1))).toEqual(new Set([Temporality.LIVE])));
  expect(new Set(states)).toEqual(new Set([Temporality.LIVE, Temporality.PAUSED]));
});

test.each([3, 200])(
  "the details of a task hold its %i polls, and name the highest outlier",
  async (polls) => {
    const source = `spawn("a", async () => { spin(60); for (let n = 1; n < ${polls}; n++) await immediate(); });`;
    const view = await startApp(source, { HISTOGRAM_MAX: "50ms" }).attach();
    const { id } = await view.task("a", { state: "completed" });
    const { value: details } = await view.client.watchTaskDetails(id).next();
    const histograms = [details.histogram, details.scheduledTimesHistogram];
    expect(histograms.map((one) => Histogram.decode(one).count)).toEqual([polls, polls - 1]);
    expect(details.histogram.highOutliers).toBeGreaterThan(0);
    expect(details.histogram.highestOutlier).toBeGreaterThanOrEqual(60e6);
  },
);

test("details are refused for no id and an unknown one, and end when the task is forgotten", async () => {
  const app = startApp(`spawn("brief", line);`, { RETENTION: 0 });
  const view = await app.attach();
  const { client } = view;
  await expect(client.watchTaskDetails(0).next()).rejects.toMatchObject({ code: status.INVALID_ARGUMENT });
  await expect(client.watchTaskDetails(2n ** 63n).next()).rejects.toMatchObject({ code: status.NOT_FOUND });
  const { id } = await view.task("brief");
  let last;
  for await (const details of client.watchTaskDetails(id)) {
    if (last === undefined) app.go();
    last = details;
  }
  expect(Histogram.decode(last.histogram).count).toBe(2);
});

test("a snapshot above the client's limit comes in parts, with the blocker in the first", async () => {
  const app = startApp(`
    const spans = Array.from({ length: 8000 }, () => log.span("big", { a: "x".repeat(240), b: "y".repeat(240) }));
    spawn("blocker", () => { console.log("stuck"); for (;;) spans.length; });
  `);
  await app.printed("stuck");
  const view = await app.attach();
  await until(() => expect(view.tasks.size).toBe(8002));
  const sizes = view.updates.map((update) => instrumentService.watchUpdates.responseSerialize(update).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeGreaterThan(MAX_MESSAGE_BYTES);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(MAX_MESSAGE_BYTES);
  expect(view.updates[0].taskUpdate.newTasks[0].fields[0].strVal).toBe("blocker");
});
