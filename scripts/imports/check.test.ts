import { expect, test } from "vitest";
import { repository, runScript } from "../fixtures/repository.ts";
import { checkImports } from "./check.ts";

function manifest(name, peers = [], more = {}) {
  const each = (range) => Object.fromEntries(peers.map((peer) => [`@trace/${peer}`, range]));
  return {
    [`packages/${name}/package.json`]: {
      name: `@trace/${name}`,
      exports: { ".": {}, "./extra": {}, "./package.json": "./package.json" },
      peerDependencies: each("^1.0.0"),
      devDependencies: each("workspace:*"),
      ...more,
    },
  };
}

const SOUND = {
  "package.json": { devDependencies: { vitest: "*" } },
  ...manifest("core"),
  ...manifest("subscriber", ["core"]),
  ...manifest("http", ["core"]),
  "packages/core/src/index.ts": "",
  "packages/subscriber/src/index.ts": 'import "@trace/core"; import "@trace/core/extra";',
  "packages/http/src/index.ts": 'import "node:http";',
  "examples/package.json": { devDependencies: { "@trace/core": "workspace:*" } },
  "examples/main.ts": 'import "@trace/core";',
};

const check = (files) => checkImports(repository({ ...SOUND, ...files }));
const CORE = "packages/core/src/index.ts";
const HTTP = "packages/http/src/index.ts";

test.for([
  ["a repository that keeps the rules", {}],
  [
    "a test that imports any package",
    { "packages/core/src/a.test.ts": 'import "@trace/http"; import "vitest";' },
  ],
  [
    "a helper that only tests import",
    {
      "packages/core/src/a.test.ts": 'import "./contract.ts";',
      "packages/core/src/contract.ts": 'import "node:fs"; import "vitest"; import "@trace/http";',
    },
  ],
  [
    "Node's types in a browser package",
    { [CORE]: 'import type { A } from "node:fs"; type B = import("node:os").B;' },
  ],
  [
    "an import inside a comment or a string",
    { [CORE]: '// import "node:fs";\nconst a = \'import "node:fs"\';' },
  ],
  [
    "types that refer to each other",
    { [CORE]: 'import "./a.ts";', "packages/core/src/a.ts": 'import type { A } from "./index.ts";' },
  ],
  [
    "a test that shares a package's fixture",
    { "tests/a.ts": 'import "../packages/core/src/fixtures/a.ts";' },
  ],
  ["the types of a development tool in shipped code", { [HTTP]: 'import type { A } from "vitest";' }],
  [
    "a development tool in a module that the build runs",
    {
      [HTTP]: 'import "./inlined.ts";',
      "packages/http/src/inlined.ts": 'import "vitest";',
      "packages/http/tsup.config.ts": 'import "./src/inlined.ts";',
    },
  ],
])("accepts %s", ([, files]) => {
  expect(check(files)).toEqual([]);
});

test.for([
  ["a path past a package's exports", { [HTTP]: 'import "@trace/core/src/level.ts";' }, "deep import"],
  ["a relative path into another package", { [HTTP]: 'import "../../core/src/index.ts";' }, "deep import"],
  [
    "a deep import from a test",
    { "tests/a.test.ts": 'import "../packages/core/src/index.ts";' },
    "deep import",
  ],
  ["a deep import of a type", { [HTTP]: 'type A = import("@trace/core/dist/index.js").A;' }, "deep import"],
  ["shipped code from outside its package", { [HTTP]: 'import "../../../examples/main.ts";' }, "is outside"],
  ["a package that does not exist", { [HTTP]: 'import "@trace/cor";' }, "no package @trace/cor"],
  ["a package that imports itself", { [HTTP]: 'import "@trace/http/extra";' }, "imports itself"],
  ["an undeclared library", { [HTTP]: 'await import("hono/jsx");' }, "undeclared dependency hono;"],
  ["an undeclared package of ours", { [HTTP]: 'export * from "@trace/subscriber";' }, "undeclared"],
  ["an undeclared library in an example", { "examples/a.cjs": 'require("@a/b/c");' }, "dependency @a/b;"],
  ["a development tool in shipped code", { [HTTP]: 'import "vitest";' }, "undeclared dependency vitest"],
  ["an undeclared library in a worker", { "packages/http/src/worker.ts": 'import "vitest";' }, "undeclared"],
  [
    "an import against the layering",
    { [CORE]: 'import type { A } from "@trace/http";' },
    "may import nothing",
  ],
  ["a peer against the layering", manifest("subscriber", ["core", "http"]), "may not import @trace/http"],
  ["a Node module in a browser package", { [CORE]: 'import "node:fs";' }, "must load in a browser"],
  ["a Node module without its prefix", { [CORE]: 'import { type A } from "fs";' }, "must load in a browser"],
  [
    "a cycle between files",
    { [CORE]: 'export * from "./a.ts";', "packages/core/src/a.ts": 'import "./index.js";' },
    "packages/core/src/a.ts -> packages/core/src/index.ts -> packages/core/src/a.ts",
  ],
  [
    "a cycle between packages",
    { ...manifest("http", ["bridge"]), ...manifest("bridge", ["http"]) },
    "@trace/bridge -> @trace/http -> @trace/bridge",
  ],
  [
    "a peer with a workspace range",
    manifest("http", ["core"], { peerDependencies: { "@trace/core": "workspace:^" } }),
    'has the range "workspace:^"',
  ],
  ["a peer that is not linked", manifest("http", ["core"], { devDependencies: {} }), "is not linked"],
  [
    "a package of ours as a dependency",
    manifest("http", [], { dependencies: { "@trace/core": "^1.0.0" } }),
    "move it to peerDependencies",
  ],
  [
    "a catalog range that users would see",
    manifest("http", [], { dependencies: { a: "catalog:" } }),
    "write it out",
  ],
  ["the types of an undeclared library", { [HTTP]: 'import type { A } from "hono";' }, "undeclared"],
  [
    "another package's fixture in shipped code",
    { [HTTP]: 'import "../../core/src/fixtures/a.ts";' },
    "deep import",
  ],
])("refuses %s", ([, files, message]) => {
  expect(check(files)).toEqual([expect.stringContaining(message)]);
});

test("the command names the file, the line and the mend, and fails", async () => {
  const root = repository({ ...SOUND, [HTTP]: '\nimport "@trace/core/level";' });
  expect(await runScript("imports/main.ts", root)).toMatchObject({
    code: 1,
    stdout: `${HTTP}:2: deep import "@trace/core/level"; use @trace/core, @trace/core/extra\n`,
  });
});
