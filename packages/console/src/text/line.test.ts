import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { plainText, wrap } from "./line.ts";
import { Theme } from "./theme.ts";

const theme = new Theme({ ascii: false, color: true });
const lineOf = (...texts) => texts.map((text) => theme.text(text));
const anyLine = fc
  .array(fc.string({ unit: fc.constantFrom("a", " ", "注", "e\u0301", "👩‍🚀", "\x1b") }))
  .map((texts) => lineOf(...texts));

test("a line is cut between characters, at either end", () => {
  expect(plainText(theme.fit(lineOf("ab", "注文注"), 6))).toBe("ab注…");
  expect(plainText(theme.fit(lineOf("注文注", "ab"), 6, "start"))).toBe("…注ab");
  expect(plainText(theme.fit(lineOf("ab", "注文"), 6))).toBe("ab注文");
});

test("a cut line is never wider than asked", () => {
  fc.assert(
    fc.property(
      anyLine,
      fc.nat(20),
      fc.constantFrom("start", "end"),
      (line, width, side) => stringWidth(plainText(theme.fit(line, width, side))) <= width,
    ),
  );
});

test("wrapping prefers a space, loses nothing, and keeps to the width", () => {
  expect(wrap(lineOf("select id from orders"), 12).map(plainText)).toEqual(["select id ", "from orders"]);
  fc.assert(
    fc.property(anyLine, fc.integer({ min: 2, max: 20 }), (line, width) => {
      const rows = wrap(line, width).map(plainText);
      expect(rows.join("")).toBe(plainText(line));
      expect(rows.filter((row) => stringWidth(row) > width)).toEqual([]);
    }),
  );
});

test("enormous text is cut before it is measured", () => {
  expect(theme.text("注".repeat(1e6)).text).toBe(`${"注".repeat(4096)}…`);
});
