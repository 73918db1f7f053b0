import fc from "fast-check";
import { expect, test } from "vitest";
import { pathOf, publicUrl, queryOf } from "./url.ts";

test.each([
  ["/a/b?c#d", "/a/b"],
  ["/a#b?c", "/a"],
  ["//a/%zz", "//a/%zz"],
  ["*", "*"],
  ["HTTP://ann:secret@shop?a=/b", "/"],
])("the path of %s is %s", (url, path) => expect(pathOf(url)).toBe(path));

test.each([
  ["data:text/plain,secret", "data:"],
  ["/orders?token=secret", "/orders"],
  ["//ann:secret@shop/", "[invalid URL]"],
])("%s is shown as %s", (url, shown) => expect(publicUrl(url)).toBe(shown));

test("nothing of any URL's credentials, query or fragment is shown", () => {
  fc.assert(
    fc.property(fc.webUrl(), fc.string(), (plain, secret) => {
      const { href, pathname } = new URL(plain);
      const url = Object.assign(new URL(plain), {
        username: secret,
        password: secret,
        search: secret,
        hash: secret,
      });
      expect([publicUrl(url.href), pathOf(url.href)]).toEqual([href, pathname]);
    }),
  );
});

test("the query holds the chosen parameters, decoded, and at most a hundred", () => {
  const url = "/?a=x%20y&b=2&__proto__=3#c=4";
  expect([queryOf(url, ["a"]), queryOf(url, ["c"]), queryOf(url, false)]).toEqual([
    { a: "x y" },
    undefined,
    undefined,
  ]);
  expect(Object.keys(queryOf(url, true))).toEqual(["a", "b", "__proto__"]);
  expect(Object.keys(queryOf(`/?${Array.from({ length: 500 }, (_, n) => n).join("&")}`, true))).toHaveLength(
    100,
  );
});
