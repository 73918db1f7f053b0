import fc from "fast-check";
import { expect, test } from "vitest";
import { shapeOf } from "./naming.ts";
import { nameAt, parseName } from "./pattern.ts";
import { stampAt } from "./period.ts";

const text = (minLength) => fc.string({ unit: fc.constantFrom(..."ab019.-_ (é$"), minLength, maxLength: 6 });

const cases = fc
  .record({
    prefix: text(0).map((rest) => `p${rest}`),
    suffix: text(0).map((rest) => `s${rest}`),
    delimiter: fc.constantFrom(".", "-", "_", "", "--"),
    rotation: fc.constantFrom("minutely", "hourly", "daily", "weekly", "never"),
    time: fc.integer({ min: 0, max: 4e12 }),
    counter: fc.nat(1200),
  })
  .map(({ rotation, time, counter, ...naming }) => ({
    naming,
    pattern: { ...shapeOf(naming, rotation), rotation, counterMark: naming.delimiter, gzip: true },
    place: { stamp: stampAt(time, { rotation, timeZone: "utc" }), counter },
  }));

test("a name is prefix, date, counter and suffix, and gives its place back", () => {
  fc.assert(
    fc.property(cases, fc.boolean(), ({ naming, pattern, place }, compressed) => {
      const stem = [naming.prefix, place.stamp, place.counter].filter(Boolean).join(naming.delimiter);
      expect(nameAt(pattern, place)).toBe(`${stem}.${naming.suffix}`);
      const name = nameAt(pattern, place) + (compressed ? ".gz" : "");
      expect(parseName(pattern, name)).toEqual({ ...place, name, compressed });
    }),
  );
});

test("a name with a foreign character anywhere in it is not the pattern's", () => {
  fc.assert(
    fc.property(cases, fc.nat(), fc.nat(1), ({ pattern, place }, position, removed) => {
      const name = [...nameAt(pattern, place)];
      name.splice(position % (name.length + 1), removed, "x");
      expect(parseName(pattern, name.join(""))).toBeUndefined();
    }),
  );
});

test.each(["app.2026-01-27.log", "app.2026-01-26.0.log", "app.2026-01-26.01.log", "app.2026-13-26.log"])(
  "weekly rotation could not have made %s",
  (name) => {
    const pattern = { ...shapeOf({}, "weekly"), rotation: "weekly", counterMark: ".", gzip: false };
    expect(parseName(pattern, "app.2026-01-26.1.log")).toMatchObject({ stamp: "2026-01-26", counter: 1 });
    expect(parseName(pattern, name)).toBeUndefined();
  },
);
