import { clock } from "@trace/core";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { resolveTimer } from "./time.ts";

afterEach(() => vi.unstubAllEnvs());

test("utc is the ISO form of any time, in any order", () => {
  const utc = resolveTimer("utc");
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => utc(date.getTime()) === date.toISOString()),
  );
  expect(utc(Number.NaN)).toBe("Invalid Date");
});

test.each([
  ["America/New_York", "2025-11-02T05:59:59.999Z", "2025-11-02T01:59:59.999-04:00"],
  ["America/New_York", "2025-11-02T06:00:00.000Z", "2025-11-02T01:00:00.000-05:00"],
  ["Asia/Kolkata", "2026-01-31T23:00:00.005Z", "2026-02-01T04:30:00.005+05:30"],
])("local time in %s at %s carries its offset", (zone, utc, local) => {
  vi.stubEnv("TZ", zone);
  expect(resolveTimer("local")(Date.parse(utc))).toBe(local);
});

test("uptime is on the monotonic clock, and a held event keeps its own", () => {
  const at = (time) => clock.at({ wall: 9e12, monotonic: 1500 }, () => resolveTimer("uptime")(time));
  expect([at(9e12), at(9e12 - 500)]).toEqual(["1.500s", "1.000s"]);
});
