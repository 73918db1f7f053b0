import fc from "fast-check";
import { expect, test } from "vitest";
import { escapeJson, escapeText } from "./escape.ts";

const anyText = fc.string({
  unit: fc.oneof(fc.nat(0xff), fc.nat(0xffff)).map((code) => String.fromCharCode(code)),
});

test("controls and marks that reorder text are spelled out, and other text is left alone", () => {
  expect(escapeText("a\x1b[2J\r\n\t\x7f\x9b\u202e\u2028\ud83d é注😀")).toBe(
    "a\\x1b[2J\\r\\n\\t\\x7f\\x9b\\u{202e}\\u{2028}\\u{d83d} é注😀",
  );
});

test("in ASCII mode nothing else is left", () => {
  expect(escapeText("é😀", true)).toBe("\\xe9\\u{1f600}");
  fc.assert(fc.property(anyText, (text) => /^[ -~]*$/.test(escapeText(text, true))));
});

test("escaped JSON has no controls, and the same meaning", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const json = escapeJson(JSON.stringify(text));
      expect(json).not.toMatch(/\p{Cc}/u);
      expect(JSON.parse(json)).toBe(text);
    }),
  );
});
