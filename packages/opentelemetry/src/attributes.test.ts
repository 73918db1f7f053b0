import { display } from "@trace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { AttributeEncoder } from "./attributes.ts";

const flatten = (fields, limits) => new AttributeEncoder(limits).flatten(fields);

test("scalars and uniform lists keep their types", () => {
  const fields = { text: "a", whole: 1, part: 1.5, flag: false, tags: ["a", "b"], sizes: [1, 2], none: [] };
  expect(flatten(fields)).toEqual(fields);
});

test("nested objects become dotted names, and other lists become JSON", () => {
  expect(
    flatten({ user: { id: 7, home: { city: "Oslo" }, more: {} }, mixed: [1, "a"], rows: [{ a: 1 }] }),
  ).toEqual({
    "user.id": 7,
    "user.home.city": "Oslo",
    "user.more": "{}",
    mixed: '[1,"a"]',
    rows: '[{"a":1}]',
  });
});

test("what OTLP cannot hold becomes text, and null is left out", () => {
  const fields = { big: 2n ** 64n, nan: Number.NaN, at: new Date(0), url: display(new URL("a:b")), no: null };
  expect(flatten(fields)).toEqual({
    big: "18446744073709551616",
    nan: "NaN",
    at: "1970-01-01T00:00:00.000Z",
    url: "a:b",
  });
});

test("a cycle or a getter that throws costs only itself", () => {
  const value = {
    ok: 1,
    get bad() {
      throw new Error("no");
    },
  };
  value.me = value;
  expect(flatten({ value })).toEqual({
    "value.ok": 1,
    "value.bad": "[threw Error: no]",
    "value.me": "[Circular]",
  });
});

test("huge values are cut, at limits that can be changed", () => {
  const text = "x".repeat(1e7);
  const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}`, text]));
  expect(JSON.stringify(flatten({ ...many, list: new Array(1e6).fill(1) })).length).toBeLessThan(150_000);
  expect(flatten({ text: "abcdef" }, { maxStringLength: 3 })).toEqual({ text: "abc…[3 more characters]" });
});

test("any fields give only valid attributes", () => {
  const isScalar = (value) =>
    typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  const anything = fc.anything({ withBigInt: true, withMap: true, withDate: true, withTypedArray: true });
  fc.assert(
    fc.property(fc.dictionary(fc.string(), anything), (fields) => {
      for (const value of Object.values(flatten(fields))) {
        const items = Array.isArray(value) ? value : [value];
        expect(items.every((item) => isScalar(item) && typeof item === typeof items[0])).toBe(true);
      }
    }),
  );
});
