import fc from "fast-check";
import { expect, test } from "vitest";
import { toPattern } from "./route.ts";

test.each([
  ["/api", {}, "/api"],
  ["/v2", { version: "2" }, "/v:version"],
  ["/7/of/7", { part: "7", whole: "7" }, "/:part/of/:whole"],
  ["/files/a/b", { path: ["a", "b"] }, "/files/*path"],
  ["/api", { locale: undefined }, "/api"],
])("%s with %j is %s", (matched, params, pattern) => expect(toPattern(matched, params)).toBe(pattern));

test("whatever the values are, the pattern is the same", () => {
  const value = fc.string({ unit: "grapheme", minLength: 1 });
  fc.assert(
    fc.property(value, value, (shop, user) => {
      const matched = `/shops/${encodeURIComponent(shop)}/users/${encodeURIComponent(user)}`;
      expect(toPattern(matched, { shop, user })).toBe("/shops/:shop/users/:user");
    }),
  );
});
