import { display } from "@trace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeDescription, encodeDescription } from "./description.ts";

const plain = { name: "a", target: "t", location: undefined };
const trip = (fields) => decodeDescription(encodeDescription({ ...plain, fields })).fields;

test("short descriptions come back as they were", () => {
  const text = fc.string({ unit: "grapheme", maxLength: 8 });
  const value = fc.oneof(text, fc.boolean(), fc.bigInt(-(2n ** 63n), 2n ** 64n - 1n));
  const description = fc.record({
    name: text,
    target: text,
    location: fc.record({ file: text.map((name) => `C:${name}`), line: fc.nat(1e6), column: fc.nat(1e6) }),
    fields: fc.dictionary(text, value, { maxKeys: 5 }),
  });
  fc.assert(
    fc.property(description, (one) => void expect(decodeDescription(encodeDescription(one))).toEqual(one)),
  );
});

test("wherever the text is cut, each field is right or is marked as cut", () => {
  const fields = { count: 123456n, yes: true, word: "text" };
  const text = encodeDescription({ ...plain, fields });
  for (let length = 0; length <= text.length; length++) {
    for (const [name, value] of Object.entries(decodeDescription(text.slice(0, length)).fields)) {
      expect([fields[name], { debug: expect.stringMatching(/…$/) }]).toContainEqual(value);
    }
  }
});

test("a value with no type on the wire is rendered, briefly and without a throw", () => {
  const refusing = {
    [Symbol.for("nodejs.util.inspect.custom")]() {
      throw new Error("no");
    },
  };
  const fields = { half: 0.5, big: 2n ** 64n, error: new Error("bad"), shown: display([1]), refusing };
  expect(Object.values(trip(fields)).map(({ debug }) => debug)).toEqual([
    "0.5",
    "18446744073709551616",
    "Error: bad",
    "1",
    "[threw Error: no]",
  ]);
});

test("text cannot forge a field, and long text is cut", () => {
  expect(trip({ a: "x\0b\0sy", long: "z".repeat(1e6), none: undefined })).toEqual({
    a: "x\uFFFDb\uFFFDsy",
    long: `${"z".repeat(239)}…`,
  });
});
