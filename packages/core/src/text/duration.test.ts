import { expect, test } from "vitest";
import { formatDuration } from "./duration.ts";

test.each([
  [0, "0.00ns", "0.00ms"],
  [0.412, "412µs", "0.41ms"],
  [0.9996, "1.00ms", "1.00ms"],
  [9.996, "10.0ms", "10.0ms"],
  [999.4, "999ms", "999ms"],
  [999.6, "1.00s", "1.00s"],
  [7_200_000, "7200s", "7200s"],
])("%d ms is %s, or %s with no unit below ms", (milliseconds, usual, coarse) => {
  expect(formatDuration(milliseconds)).toBe(usual);
  expect(formatDuration(milliseconds, { smallestUnit: "ms" })).toBe(coarse);
});
