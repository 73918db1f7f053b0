import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLine } from "./line.ts";

test("any JSON object is read as it is, and a huge integer beside it keeps its digits", () => {
  const ordinary = fc.jsonValue().filter((value) => !/(?<![.\d])\d{16}/.test(JSON.stringify(value)));
  fc.assert(
    fc.property(ordinary, fc.bigInt(2n ** 53n, 2n ** 90n), (value, big) => {
      const json = JSON.stringify(value);
      const line = `{"value":${json},"text":"\\":${big}","big":-${big}}\n`;
      expect(parseLine(line)).toEqual({ value: JSON.parse(json), text: `":${big}`, big: `-${big}` });
    }),
  );
});

test.each(["", "text", "[1]", "null", '{"cut":'])("%j is not a record", (line) => {
  expect(parseLine(line)).toBeUndefined();
});
