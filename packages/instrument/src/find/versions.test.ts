import fc from "fast-check";
import semver from "semver";
import { expect, test } from "vitest";
import { isInRange, isRange } from "./versions.ts";

const numbers = (minLength) =>
  fc.array(fc.nat(11), { minLength, maxLength: 3 }).map((parts) => parts.join("."));

test("a range means what it means to npm", () => {
  fc.assert(
    fc.property(numbers(3), numbers(1), fc.option(numbers(1)), (version, from, below) => {
      const range = below === null ? `>=${from}` : `>=${from} <${below}`;
      expect([isRange(range), isInRange(version, range)]).toEqual([true, semver.satisfies(version, range)]);
    }),
  );
});

test("a prerelease counts as its release", () => {
  expect([isInRange("9.0.0-rc.1", ">=8 <9"), isInRange("8.0.0-rc.1", ">=8 <9")]).toEqual([false, true]);
});
