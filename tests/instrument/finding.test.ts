import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { need, RUNTIMES } from "../runtimes/runtimes.ts";
import { jsonLines, start, writeProgram } from "../support/process.ts";

const FLAG = ["--import", "@trace/auto/register"];

const manifest = (version, more) => JSON.stringify({ name: "lib", version, ...more });
const CLASS = "class Client { send(name) { return name; } }";
const COMMONJS = `${CLASS}; exports.Client = Client; exports.ping = function ping(name) { return name; };`;
const ESM = `export ${CLASS}
  function p(name) { return name; }
  export { p as ping };
  export let count = 0;
  export const bump = () => ++count;
  export const line = () => new Error().stack.split("\\n")[1].split(":").at(-2); // no line end`;

const INSTRUMENTATION = `export default {
  name: "lib",
  versions: ">=1 <3",
  patch(lib, kit) {
    const describe = ([name]) => ({ name: "call", fields: { from: name } });
    kit.trace(lib.Client.prototype, "send", describe);
    kit.trace(lib, "ping", describe);
  },
};`;

const DUAL = {
  "node_modules/lib/package.json": manifest("2.0.0", {
    exports: { ".": { import: "./a.mjs", require: "./a.cjs" } },
  }),
  "node_modules/lib/a.mjs": ESM,
  "node_modules/lib/a.cjs": COMMONJS,
};

/** Writes the files, or links for `{ to }`, into a folder that can import the packages. */
function project(files) {
  const root = dirname(writeProgram(INSTRUMENTATION, "lib.trace.mjs"));
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content.to) symlinkSync(join(root, content.to), path);
    else writeFileSync(path, content);
  }
  return root;
}

async function run(command, cwd, args, env) {
  const { stdout, stderr, code } = await start(command, args, {
    cwd,
    env: { TRACE_LOG: "debug", TRACE_AUTO_WITH: "./lib.trace.mjs", ...env },
  }).done;
  return { calls: jsonLines(stdout).map(({ span }) => span?.from), stderr, code };
}

describe.for(RUNTIMES.filter(({ family }) => family === "node"))("on $name", ({ command }) => {
  test("a package with one of the other names is found too", async (context) => {
    need(command, context);
    const names = ["old", "older", "made-1f2e"];
    const cwd = project({
      "lib.trace.mjs": INSTRUMENTATION.replace("versions", 'otherNames: ["old", "made-*"], versions'),
      ...Object.fromEntries(
        names.flatMap((name) => [
          [`node_modules/${name}/package.json`, manifest("1.0.0", { name, type: "module" })],
          [`node_modules/${name}/index.js`, ESM],
        ]),
      ),
      "app.mjs": `for (const name of ${JSON.stringify(names)}) (await import(name)).ping(name);`,
    });
    expect(await run(command, cwd, [...FLAG, "app.mjs"])).toMatchObject({ calls: ["old", "made-1f2e"] });
  });

  test("each copy is found: in either format, nested, under an alias, linked, and in pnpm's layout", async (context) => {
    need(command, context);
    const commonJs = (folder) => ({
      [`${folder}/package.json`]: manifest("1.0.0"),
      [`${folder}/index.js`]: COMMONJS,
    });
    const esm = (folder) => ({
      [`${folder}/package.json`]: manifest("2.1.0", { type: "module", main: "./dist/main.js" }),
      [`${folder}/dist/package.json`]: manifest("2.0.9", { type: "module" }),
      [`${folder}/dist/main.js`]: ESM,
    });
    const names = ["lib", "outer", "alias", "linked", "stored"];
    const cwd = project({
      ...DUAL,
      ...commonJs("node_modules/outer/node_modules/lib"),
      "node_modules/outer/index.js": 'module.exports = require("lib");',
      ...commonJs("node_modules/alias"),
      ...esm("vendor/mine"),
      "node_modules/linked": { to: "vendor/mine" },
      ...esm("node_modules/.pnpm/lib@2.1.0/node_modules/lib"),
      "node_modules/stored": { to: "node_modules/.pnpm/lib@2.1.0/node_modules/lib" },
      "app.mjs": `import { createRequire } from "node:module";
        ${names.map((name) => `import * as ${name} from "${name}"; new ${name}.Client().send("${name}"); ${name}.ping("${name}");`).join("\n")}
        createRequire(import.meta.url)("lib").ping("required");`,
    });
    expect(await run(command, cwd, [...FLAG, "app.mjs"])).toEqual({
      calls: [...names.flatMap((name) => [name, name]), "required"],
      stderr: "",
      code: 0,
    });
  });

  test("an ES module keeps its live bindings and line numbers, and is traced once when it is required", async (context) => {
    need(command, context);
    const cwd = project({
      "node_modules/lib/package.json": manifest("2.0.0", { type: "module", exports: "./index.js" }),
      "node_modules/lib/index.js": ESM,
      "app.mjs":
        'import { bump, count, line, ping } from "lib"; bump(); console.error(count, line(), ping("a"), ping.name);',
      "app.cjs": 'require("lib").ping("b");',
    });
    expect(await run(command, cwd, [...FLAG, "app.mjs"])).toEqual({
      calls: ["a"],
      stderr: "1 6 a p\n",
      code: 0,
    });
    expect(await run(command, cwd, ["--require", FLAG[1], "app.cjs"])).toEqual({
      calls: ["b"],
      stderr: "",
      code: 0,
    });
  });

  test.for([
    ["before", ["--import", "tsx", ...FLAG]],
    ["after", [...FLAG, "--import", "tsx"]],
  ])("both formats are found with tsx %s the flag", async ([, flags], context) => {
    need(command, context);
    const source = (name) => `import { Client } from "lib"; new Client().send("${name}" as string);`;
    const cwd = project({
      ...DUAL,
      "a.mts": source("esm"),
      "b.ts": source("commonjs"),
      "package.json": "{}",
    });
    const results = await Promise.all(["a.mts", "b.ts"].map((file) => run(command, cwd, [...flags, file])));
    expect(results.map(({ calls }) => calls)).toEqual([["esm"], ["commonjs"]]);
  });
});

const runHere = (files, env) => run(process.execPath, project(files), [...FLAG, "app.mjs"], env);

test("exports that a compiler has made read-only can be patched", async () => {
  const { calls } = await runHere({
    "node_modules/lib/package.json": manifest("1.0.0"),
    "node_modules/lib/index.js": `${CLASS}; const ping = (name) => name;
      for (const [name, value] of Object.entries({ Client, ping }))
        Object.defineProperty(exports, name, { enumerable: true, get: () => value });`,
    "app.mjs": 'import lib from "lib"; lib.ping("a");',
  });
  expect(calls).toEqual(["a"]);
});

test("a constant of an ES module is left as it is, with a report that says what to do", async () => {
  const { calls, stderr, code } = await runHere({
    ...DUAL,
    "node_modules/lib/a.mjs": `export ${CLASS}; export const ping = (name) => name;`,
    "app.mjs": 'import { Client, ping } from "lib"; new Client().send(ping("a"));',
  });
  expect([calls, code]).toEqual([["a"], 0]);
  expect(stderr).toMatch(/instrumentation of lib failed.*"ping".*cannot be replaced; patch a method/);
});

test("another version is left alone, with one warning", async () => {
  const { calls, stderr } = await runHere({
    ...DUAL,
    "node_modules/lib/package.json": manifest("3.0.0", { main: "a.mjs" }),
    "app.mjs": 'import { ping } from "lib"; ping("a");',
  });
  expect([calls, stderr]).toEqual([
    [],
    "@trace/auto: lib 3.0.0 is left alone; use 1 to 2.x to have it traced\n",
  ]);
});

test.for([
  ["a method", COMMONJS, "new lib.Client().send(1)"],
  ["a function", COMMONJS, "lib.ping(1)"],
  ["the function that is the module", "module.exports = function lib(one) { return one; };", "lib(1)"],
  [
    "a function that a compiler exports",
    "Object.defineProperties(exports, { __esModule: { value: true }, ping: { get: () => ping } }); const ping = (one) => one;",
    "lib.ping(1)",
  ],
])(
  "a call of %s shows that another version is in use, unless the library makes it as it loads",
  async ([, source, call]) => {
    const files = {
      "node_modules/lib/package.json": manifest("3.0.0"),
      "node_modules/lib/index.js": `const lib = (module.exports = require("./work.js")); ${call};`,
      "node_modules/lib/work.js": source,
      "lib.trace.mjs": INSTRUMENTATION.replace("versions", 'files: ["work.js"], versions'),
    };
    const loaded = await runHere({ ...files, "app.mjs": 'import "lib";' });
    const used = await runHere({
      ...files,
      "app.mjs": `import lib from "lib"; console.error(${call}, ${call});`,
    });
    expect([loaded.stderr, used.stderr]).toEqual([
      "",
      "@trace/auto: lib 3.0.0 is left alone; use 1 to 2.x to have it traced\n1 1\n",
    ]);
  },
);

test("a call of the class that another version inherits from is no use of it", async () => {
  const { stderr } = await runHere({
    "node_modules/lib/package.json": manifest("3.0.0"),
    "node_modules/lib/index.js":
      'require("node:util").inherits((module.exports = function Client() {}), require("node:events"));',
    "app.mjs": 'import "lib"; process.emit("other");',
  });
  expect(stderr).toBe("");
});

test("finding ES modules starts no thread, and a program that reads such a file gets it as it is", async () => {
  const { calls, stderr } = await runHere({
    ...DUAL,
    "app.mjs": `import { readFileSync } from "node:fs"; import { readFile } from "node:fs/promises"; import { ping } from "lib";
      const url = new URL(import.meta.resolve("lib"));
      const hasThread = process.moduleLoadList.includes("NativeModule internal/modules/esm/hooks");
      console.error(ping("a"), (await readFile(url)).equals(readFileSync(url)), hasThread);`,
  });
  expect([calls, stderr]).toEqual([["a"], "a true false\n"]);
});

test("a program's own autoInstrument takes over an ES module that the flag has seen, and its undo restores it", async () => {
  const { calls } = await runHere({
    ...DUAL,
    "app.mjs": `import { autoInstrument } from "@trace/auto"; import { ping } from "lib"; import mine from "./lib.trace.mjs";
      const undo = autoInstrument({ instrumentations: [mine] });
      ping("a");
      undo();
      ping("b");`,
  });
  expect(calls).toEqual(["a"]);
});

test("a module in TRACE_AUTO_WITH that is missing or wrong gets a warning, and the others are used", async () => {
  const { calls, stderr, code } = await runHere(
    {
      ...DUAL,
      "node_modules/published/index.js": `module.exports = [${INSTRUMENTATION.slice(15, -1)}];`,
      "empty.mjs": "export default {};",
      "waits.mjs": "await 0;",
      "app.mjs": 'import { ping } from "lib"; ping("a");',
    },
    { TRACE_AUTO_WITH: "nowhere, ./empty.mjs,./waits.mjs,published," },
  );
  expect([calls, code]).toEqual([["a"], 0]);
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^TRACE_AUTO_WITH: "nowhere" is not used: .*install it/),
    expect.stringMatching(/"\.\/empty\.mjs" is not used: its default export: .*name is undefined/),
    expect.stringMatching(/"\.\/waits\.mjs" is not used: .*take the top-level await out/),
  ]);
});

test("a path in files that the package does not have gets a warning", async () => {
  const { stderr } = await runHere({
    ...DUAL,
    "lib.trace.mjs": INSTRUMENTATION.replace("versions", 'files: ["lib/a.js"], versions'),
    "app.mjs": 'import { createRequire } from "node:module"; createRequire(import.meta.url)("lib").ping();',
  });
  expect(stderr).toBe("@trace/auto: lib 2.0.0 is left alone; it has no file lib/a.js\n");
});

test("the CommonJS build finds an ES module too", async () => {
  const cwd = project({ ...DUAL, "app.mjs": 'import { ping } from "lib"; ping("a");' });
  expect(await run(process.execPath, cwd, ["--require", FLAG[1], "app.mjs"])).toEqual({
    calls: ["a"],
    stderr: "",
    code: 0,
  });
});

test.for(RUNTIMES.filter(({ family }) => family !== "node"))(
  "on $name, which has no hook for ES modules, the program runs as before, and a warning names what it has installed",
  async ({ command, flags, rights = [] }, context) => {
    need(command, context);
    const cwd = project({
      ...DUAL,
      "data.json": '{ "answer": 42 }',
      "app.mjs": `import { createRequire } from "node:module"; import { applyInstrumentations } from "@trace/instrument";
        applyInstrumentations(["lib", "absent"].map((name) => ({ name, patch() {} })));
        console.error(createRequire(import.meta.url)("./data.json").answer);`,
    });
    const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", DENO_DIR: join(cwd, "cache"), NO_COLOR: "1" };
    const { stderr, code } = await run(command, cwd, [...flags, ...rights, "app.mjs"], env);
    expect([stderr, code]).toEqual([expect.stringMatching(/ES modules of lib cannot be found .*\n42\n$/), 0]);
  },
);
