import { expect, test } from "vitest";
import { restoreConstants } from "./constants.ts";

test("a top-level variable that keeps its first value becomes a constant", () => {
  expect(restoreConstants("// var\nvar a = {}, b = class {};\nvar { c } = a;\na.n = -c;\na[b]++;")).toBe(
    "// var\nconst a = {}, b = class {};\nconst { c } = a;\na.n = -c;\na[b]++;",
  );
});

test.each([
  "var a;",
  "var a = 1; a = 2;",
  "var a = 1; function f() { a ??= 2; }",
  "var a = 1, b = 2; b++;",
  "var a = 1; --a;",
  "var a = 1; [a] = [2];",
  "var a = 1; ({ x: { a } } = b);",
  "var a = 1; for (a of b);",
  "function f() { var a = 1; }",
  "let a = 1;",
])("%s is left alone", (code) => {
  expect(restoreConstants(code)).toBe(code);
});
