import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { debug, display, visit } from "../index.ts";

const TYPES = ["string", "integer", "float", "bigint", "boolean", "error", "other"];

function visited(value, types = TYPES) {
  const seen = [];
  visit({ value }, Object.fromEntries(types.map((type) => [type, (_, given) => seen.push(type, given)])));
  return seen;
}

test.each([
  ["a", "string"],
  [-7, "integer"],
  [1.5, "float"],
  [Number.NaN, "float"],
  [-0, "float"],
  [2 ** 60, "float"],
  [2n, "bigint"],
  [false, "boolean"],
  [new TypeError("x"), "error"],
  [runInNewContext("new Error('another realm')"), "error"],
  [null, "other"],
  [{ message: "not an error" }, "other"],
])("%s is visited as %s", (value, type) => {
  expect(visited(value)).toEqual([type, value]);
});

test("a type without a method goes to other, and a field without a value nowhere", () => {
  expect(visited(1.5, ["integer", "other"])).toEqual(["other", 1.5]);
  expect(visited(undefined)).toEqual([]);
});

test("display and debug are visited as the text that they choose", () => {
  expect(visited(display(new URL("http://localhost/a")))).toEqual(["string", "http://localhost/a"]);
  expect(visited(debug(new Map([["a", 1n]])))).toEqual(["string", "Map(1) { 'a' => 1n }"]);
  expect(visited(display(Object.create(null)))).toEqual(["string", "[unprintable]"]);
});
