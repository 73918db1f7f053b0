import { expect, onTestFinished, test, vi } from "vitest";
import { createFeed, openFeed } from "../feed/feed.ts";
import { Gauge } from "../feed/layout.ts";
import { Tasks } from "../instrument/tasks.ts";
import { aggregate } from "./aggregator.ts";

test("a queue that fills past its threshold is drained ahead of the next update, time and again", async () => {
  const feed = createFeed(4096, 10);
  const writer = openFeed(feed, 0.1);
  const tasks = new Tasks(writer, 10);
  onTestFinished(aggregate(feed, { publishInterval: "1h" }).close);
  const [head, tail] = [() => writer.queue.integers[0], () => writer.queue.integers[1]];
  for (let round = 0; round < 20; round++) {
    for (let count = 0; count < 3; count++)
      tasks.end(tasks.start("spawn", { name: "a", target: "t", fields: {} }));
    await vi.waitFor(() => expect(tail()).toBe(head()), { interval: 1, timeout: 30_000 });
  }
  expect(writer.gauges[Gauge.DROPPED_TASKS]).toBe(0);
});

test("what is not a feed is refused, with the mend", () => {
  expect(() => aggregate({})).toThrow("feedLayer().feed");
});
