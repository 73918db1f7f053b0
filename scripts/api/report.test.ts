import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository, runScript, writeFiles } from "../fixtures/repository.ts";
import { readPackages } from "../workspace.ts";
import { apiReports } from "./report.ts";

const INDEX = "packages/a/dist/index.d.ts";
const CHUNK = "packages/a/dist/chunk-1.d.ts";
const BUILT = {
  "packages/a/package.json": { name: "@trace/a", type: "module", exports: { ".": {}, "./b": {} } },
  [CHUNK]: `interface Limits { depth: number }
    interface Options { limits: Limits }
    interface Unused {}
    export type { Options as O, Unused as U };`,
  [INDEX]: `import { O as Options } from "./chunk-1.js";
    /** Opens it. */
    declare function open(options: Options): void;
    declare class Handle {}
    export { open, type Handle };`,
  "packages/a/dist/b.d.ts": 'export { O as Options } from "./chunk-1.js";',
};

const reportsOf = (files) => apiReports(readPackages(repository({ ...BUILT, ...files })));

test("a report holds the exports and the types that they mention, and nothing else", () => {
  const reports = reportsOf({});
  expect([...reports.keys()]).toEqual(["a.api.md", "a.b.api.md"]);
  const report = reports.get("a.api.md");
  expect(report).toContain("```ts\ntype Handle\nopen\n```");
  expect(report).toContain("declare function open(options: Options): void;");
  expect(report).toMatch(/Mentioned but not exported.*interface Limits.*interface Options/s);
  expect(report).not.toMatch(/Unused|Opens it|chunk/);
});

test("a report marks the exports and members that are internal", () => {
  const report = reportsOf({
    [INDEX]: `/** @internal For another package. */ declare const KEY: string;
      interface Handle {
        id: number;
        /** @internal */ fd: number;
      }
      export { KEY, type Handle };`,
  }).get("a.api.md");
  expect(report).toContain("```ts\ntype Handle\nKEY // @internal\n```");
  expect(report).toContain("// @internal\ndeclare const KEY");
  expect(report).toContain("// @internal: fd\ninterface Handle");
});

test.for([
  ["a type changes two steps from an export", CHUNK, "depth: number", "depth: string"],
  ["an export is renamed", INDEX, "{ open,", "{ open as start,"],
  ["a class becomes a value", INDEX, "type Handle", "Handle"],
  ["a global is added", INDEX, "export {", "declare global { var opened: boolean }\nexport {"],
])("the report changes when %s", ([, path, before, after]) => {
  const changed = reportsOf({ [path]: BUILT[path].replace(before, after) });
  expect(changed.get("a.api.md")).not.toBe(reportsOf({}).get("a.api.md"));
});

test("the check shows what differs and fails, until the reports are updated", async () => {
  const root = repository({ ...BUILT, "api/old.api.md": "" });
  await runScript("api/main.ts", root, "--update");
  expect(readdirSync(join(root, "api"))).toEqual(["a.api.md", "a.b.api.md"]);
  expect(await runScript("api/main.ts", root)).toMatchObject({ code: 0 });

  writeFiles(root, { [INDEX]: BUILT[INDEX].replace("): void", "): number") });
  expect(await runScript("api/main.ts", root)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining("+declare function open(options: Options): number;"),
  });
});
