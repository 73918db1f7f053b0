import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { stampAt } from "./period.ts";

afterEach(() => void vi.unstubAllEnvs());

test.each(["America/New_York", "Asia/Kathmandu", "Australia/Lord_Howe"])(
  "local stamps agree with Intl in %s",
  (timeZone) => {
    vi.stubEnv("TZ", timeZone);
    const intl = new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "short" });
    fc.assert(
      fc.property(fc.integer({ min: 1e12, max: 2e12 }), (time) => {
        const expected = intl.format(time).replace(/[ :]/g, "-");
        expect(stampAt(time, { rotation: "minutely", timeZone: "local" })).toBe(expected);
      }),
    );
  },
);

test("a week is named for its Monday, even one in the year before", () => {
  expect(stampAt(Date.parse("2027-01-03T23:59Z"), { rotation: "weekly", timeZone: "utc" })).toBe(
    "2026-12-28",
  );
});
