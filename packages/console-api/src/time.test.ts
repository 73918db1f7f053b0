import fc from "fast-check";
import { expect, test } from "vitest";
import { fromDuration, fromTimestamp, toDuration, toTimestamp } from "./time.ts";

test("a time after an origin keeps its nanoseconds", () => {
  const timestamp = toTimestamp(1.000001, 1_800_000_000_999.5);
  expect(timestamp).toEqual({ seconds: 1_800_000_001, nanos: 500_001 });
  expect(fromTimestamp(timestamp, 1_800_000_000_999.5)).toBeCloseTo(1.000001, 7);
});

test("nanos always lie within one second, also before the epoch and when rounding carries", () => {
  expect(toTimestamp(-1)).toEqual({ seconds: -1, nanos: 999_000_000 });
  expect(toTimestamp(999.9999999)).toEqual({ seconds: 1, nanos: 0 });
  fc.assert(
    fc.property(
      fc.double({ min: -1e8, max: 1e8, noNaN: true }),
      fc.double({ min: 0, max: 2e12, noNaN: true }),
      (millis, origin) => {
        const timestamp = toTimestamp(millis, origin);
        expect(Number.isInteger(timestamp.nanos) && timestamp.nanos >= 0 && timestamp.nanos < 1e9).toBe(true);
        expect(fromTimestamp(timestamp, origin)).toBeCloseTo(millis, 5);
      },
    ),
  );
});

test("a duration is never negative", () => {
  for (const millis of [-5, Number.NaN, Number.POSITIVE_INFINITY])
    expect(toDuration(millis)).toEqual({ seconds: 0, nanos: 0 });
  expect(toDuration(1500.25)).toEqual({ seconds: 1, nanos: 500_250_000 });
  expect([{ seconds: 1, nanos: 5e8 }, { seconds: -1, nanos: 0 }, undefined].map(fromDuration)).toEqual([
    1500, 0, 0,
  ]);
});
