import { expect, test } from "vitest";
import { formatLocation, shortenPath } from "./location.ts";

test.each([
  ["/a/node_modules/.pnpm/pg@8.1.0/node_modules/pg/lib/client.js", "<npm>/pg/lib/client.js"],
  ["file:///srv/shop/node_modules/@scope/x/i.js", "<npm>/@scope/x/i.js"],
  ["C:\\shop\\node_modules\\pg\\i.js", "<npm>\\pg\\i.js"],
  ["/home/a/.cargo/registry/src/index-1/tokio-1.0/src/a.rs", "<cargo>/tokio-1.0/src/a.rs"],
  ["/home/a/.cargo/git/checkouts/tokio-1/a.rs", "<cargo>/tokio-1/a.rs"],
  ["file:///srv/shop/src/a.js", "src/a.js"],
  ["/srv/shopping/a.js", "/srv/shopping/a.js"],
  ["/my_node_modules/a.js", "/my_node_modules/a.js"],
])("%s is shown as %s", (path, short) => {
  expect(shortenPath(path, "/srv/shop")).toBe(short);
});

test.each([
  [{ file: "a.js", line: 1, column: 2 }, "a.js:1:2"],
  [{ file: "a.js", modulePath: "shop::a", line: 1 }, "shop::a:1"],
  [{ file: "a.js", column: 2 }, "a.js"],
  [{ line: 1 }, ""],
  [undefined, ""],
])("the location %j reads %j", (location, text) => {
  expect(formatLocation(location, "/")).toBe(text);
});
