import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { shortPath } from "./source.ts";

test.each([
  [pathToFileURL("src/my file.ts").href, "src/my file.ts"],
  ["/srv/app/node_modules/a/node_modules/@b/c/index.js", "@b/c/index.js"],
  ["/srv/node_modules/.pnpm/pg@8.1.0/node_modules/pg/lib/client.js", "pg/lib/client.js"],
  ["C:\\app\\node_modules\\pg\\index.js", "pg/index.js"],
  [`${process.cwd()}-other/a.ts`, `${process.cwd()}-other/a.ts`],
  ["file:///elsewhere/100%.js", "/elsewhere/100%.js"],
])("%s is shown as %s", (file, short) => {
  expect(shortPath(file)).toBe(short);
});
