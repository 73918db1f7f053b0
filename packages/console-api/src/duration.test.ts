import fc from "fast-check";
import { expect, test } from "vitest";
import { parseDuration } from "./duration.ts";

test.each([
  ["100ms", 100],
  ["1.5s", 1500],
  ["2min 2s", 122_000],
  ["1h30m", 5_400_000],
  [" 3 seconds ", 3000],
  ["250us", 0.25],
  ["250µs", 0.25],
  ["2d", 172_800_000],
  ["0", 0],
])("%j is %d ms", (text, millis) => expect(parseDuration(text)).toBe(millis));

test.each(["", "5", "-1s", "1 fortnight", "s", "1s,2s", "1s x", "1M", `${"9".repeat(400)}s`])(
  "%j is refused, with its place and the mend",
  (text) => {
    expect(() => parseDuration(text, "--wait")).toThrow(
      `--wait: ${JSON.stringify(text)} is not a duration; write`,
    );
  },
);

test("terms add up", () => {
  fc.assert(
    fc.property(
      fc.nat(99),
      fc.nat(99),
      fc.nat(999),
      fc.constantFrom("", " "),
      (hours, seconds, millis, gap) => {
        expect(parseDuration([`${hours}h`, `${seconds}s`, `${millis}ms`].join(gap))).toBe(
          hours * 3_600_000 + seconds * 1000 + millis,
        );
      },
    ),
  );
});
