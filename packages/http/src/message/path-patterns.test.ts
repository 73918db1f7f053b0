import fc from "fast-check";
import { expect, test } from "vitest";
import { pathMatcher } from "./path-patterns.ts";

const text = (letters) => fc.string({ unit: fc.constantFrom(...letters), maxLength: 7 });

test("a pattern matches what a regular expression with .* in place of each * matches", () => {
  fc.assert(
    fc.property(text("ab/*"), text("ab/"), (pattern, path) => {
      expect(pathMatcher([pattern])(path)).toBe(new RegExp(`^${pattern.replaceAll("*", ".*")}$`).test(path));
    }),
    { numRuns: 2000 },
  );
});

test.for([
  "/assets/../admin",
  "/assets/%2E%2e/admin",
  "/assets/x\\..\\..\\admin",
  "/assets/x%2f..%2f..%2fadmin",
])("%s may be served from elsewhere, and does not match", (path) =>
  expect(pathMatcher(["/assets/*"])(path)).toBe(false),
);
