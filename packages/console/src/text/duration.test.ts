import fc from "fast-check";
import { expect, test } from "vitest";
import { formatDuration } from "./duration.ts";

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;

test.each([
  [0, "0ns", "0ns"],
  [0.000999, "999ns", "999ns"],
  [0.0174, "17µs", "17.40µs"],
  [999.6, "1s", "999.60ms"],
  [1250, "1s", "1.25s"],
  [43 * MINUTE + 2900, "43m02s", "43m02s"],
  [14 * HOUR + 32.9 * MINUTE, "14h32m", "14h32m"],
  [291.9 * HOUR, "12d03h", "12d03h"],
  [102.9 * 24 * HOUR, "102d", "102d"],
])("%d ms is %s in a table and %s in details", (millis, short, long) => {
  expect([formatDuration(millis), formatDuration(millis, 2)]).toEqual([short, long]);
});

test("any duration up to a century fits six cells", () => {
  fc.assert(
    fc.property(
      fc.double({ min: 0, max: 876_000 * HOUR, noNaN: true }),
      (millis) => formatDuration(millis).length <= 6,
    ),
  );
});
