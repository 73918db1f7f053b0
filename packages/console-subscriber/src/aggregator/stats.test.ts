import { fromDuration, fromTimestamp } from "@trace/console-api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Entry, TASK_SHAPE, TaskEntry } from "../feed/layout.ts";
import { taskStats } from "./stats.ts";

const moment = { now: 1000, origin: 0 };

test("even a record that was read in the middle of a change gives stats that agree", () => {
  const number = fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 1100 }));
  const numbers = fc.array(number, { minLength: TASK_SHAPE.numbers, maxLength: TASK_SHAPE.numbers });
  fc.assert(
    fc.property(numbers, (row) => {
      const stats = taskStats({ numbers: row.with(Entry.CREATED, row[Entry.CREATED] + 1), text: "" }, moment);
      const total =
        (stats.droppedAt ? fromTimestamp(stats.droppedAt) : moment.now) - fromTimestamp(stats.createdAt);
      expect(fromDuration(stats.pollStats.busyTime)).toBeLessThanOrEqual(total);
      expect(fromDuration(stats.scheduledTime)).toBeLessThanOrEqual(total);
      expect(stats.selfWakes).toBeLessThanOrEqual(stats.wakes);
    }),
  );
});

test("a running poll that other tasks interrupted is busy only for its own slices", () => {
  const numbers = Object.assign(Array(TASK_SHAPE.numbers).fill(0), {
    [Entry.CREATED]: 1,
    [Entry.POLLS]: 2,
    [Entry.POLL_STARTED]: 100,
    [Entry.POLL_ENDED]: 110,
    [Entry.BUSY]: 15,
    [TaskEntry.PREVIOUS_POLL_ENDED]: 6,
    [TaskEntry.POLL_BUSY]: 10,
    [TaskEntry.SLICE_STARTED]: 900,
  });
  const { lastPollStarted, lastPollEnded, busyTime } = taskStats({ numbers, text: "" }, moment).pollStats;
  expect([lastPollStarted, lastPollEnded, busyTime].map((time) => fromTimestamp(time))).toEqual([890, 6, 5]);
});
