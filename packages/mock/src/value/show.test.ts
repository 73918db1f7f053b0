import fc from "fast-check";
import { expect, test } from "vitest";
import { show } from "./show.ts";

class Point {
  x = 1;
}

test.each([
  ['a"\n\x1b[2J', '"a\\"\\n\\u001b[2J"'],
  [[-0, Number.NaN, 2n, null, Symbol("s")], "[-0, NaN, 2n, null, Symbol(s)]"],
  [new Map([["a", new Set([1])]]), 'Map["a" => Set[1]]'],
  [[new Date(0), new Date(Number.NaN)], "[1970-01-01T00:00:00.000Z, Invalid Date]"],
  [Buffer.from([1, 2]), "Uint8Array[1, 2]"],
  [new Point(), "Point{x: 1}"],
  [Object.assign(new Error("a", { cause: 1 }), { code: "E" }), 'Error("a"){code: "E", cause: 1}'],
])("each kind of value has a text of its own (%$)", (value, text) => {
  expect(show(value)).toBe(text);
});

test("only a true cycle is marked as one", () => {
  const shared = {};
  const value = { a: shared, b: shared };
  expect(show(Object.assign(value, { me: value }))).toBe("{a: {}, b: {}, me: [circular]}");
});

test("long and deep values are cut, with a mark", () => {
  expect(show("x".repeat(3000))).toMatch(/^"x{2000}… 1000 more"$/);
  expect(show(new Array(1e6).fill(0))).toMatch(/^\[(0, ){100}…\]$/);
  expect(show(JSON.parse(`${"[".repeat(50)}${"]".repeat(50)}`))).toBe("[[[[[[[[…]]]]]]]]");
});

test("no value brings a control character into a report", () => {
  const values = fc.anything({ stringUnit: "binary-ascii", withMap: true, withNullPrototype: true });
  fc.assert(fc.property(values, (value) => !/\p{Cc}|\[threw/u.test(show(value))));
});
