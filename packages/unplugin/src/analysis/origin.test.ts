import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { transform } from "../index.ts";

const IMPORT = 'import { tracer } from "@trace/core";';
const LOG = `${IMPORT} const log = tracer("app");`;
const CALL = 'log.debug("m");';

/** Whether the call is taken for a tracer's, in a project of these other files. */
async function isProven(source, files = {}, name = "main.ts") {
  const root = mkdtempSync(join(tmpdir(), "trace-test-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text);
  const host = {
    resolve: async (specifier, importer) => join(dirname(importer), `${specifier}.ts`),
    warn: (message) => expect.fail(message),
  };
  const result = await transform(source, join(root, name), { maxLevel: "info" }, host);
  return !(result?.code ?? source).includes('"m"');
}

test.each([
  `${LOG} ${CALL}`,
  `import { tracer as t } from "@trace/core"; export const log = t("app"); ${CALL}`,
  `import * as core from "@trace/core"; let log = core.tracer("app"); ${CALL}`,
  `const { tracer: t } = require("@trace/core"); const log = t("app"); ${CALL}`,
  `${IMPORT} function f() { ${CALL} } const log = tracer("app") satisfies Tracer;`,
  `${IMPORT} const root = tracer("app"), log = root.child({}).child({}); ${CALL}`,
  `${LOG} const other = log!; (other as Tracer)["debug"]("m");`,
  `${LOG} { const log = console; } ${CALL}`,
  `${LOG} interface log {} type tracer2 = 1; function f(a: 1): void; function f(a) {} ${CALL}`,
  `${LOG} class A { constructor(@Inject() private other: B) { ${CALL} } }`,
])("a tracer is recognised in: %s", async (source) => {
  expect(await isProven(source)).toBe(true);
});

test.each([
  `const log = console; ${CALL}`,
  `import { tracer } from "other"; const log = tracer("app"); ${CALL}`,
  `import { display as tracer } from "@trace/core"; const log = tracer("app"); ${CALL}`,
  `${IMPORT} function f(tracer) { const log = tracer("app"); ${CALL} }`,
  `function f(require) { const log = require("@trace/core").tracer("app"); ${CALL} }`,
  `${IMPORT} let log = tracer("app"); ${CALL} function swap() { log = console; }`,
  `${IMPORT} let log = tracer("app"); [log] = [console]; ${CALL}`,
  `${IMPORT} let log = tracer("app"); (log as any) = console; ${CALL}`,
  `${IMPORT} let log = tracer("app"); [log as any] = [console]; ${CALL}`,
  `${IMPORT} let log = tracer("app"); for (log of [console]); ${CALL}`,
  `${IMPORT} let log = tracer("app"); for (log! of [console]); ${CALL}`,
  `${IMPORT} let log = tracer("app"); eval("log = console"); ${CALL}`,
  `${IMPORT} var log = tracer("app"); var log = console; ${CALL}`,
  `${IMPORT} const log = quiet ? console : tracer("app"); ${CALL}`,
  `${IMPORT} const { log = tracer("app") } = options; ${CALL}`,
  `${IMPORT} const [log] = tracer("app"); ${CALL}`,
  `${IMPORT} const log = tracer("app").span("s"); ${CALL}`,
  `${IMPORT} const log = tracer("app").target; ${CALL}`,
  `${IMPORT} function f(log = tracer("app")) { ${CALL} }`,
  `${LOG} (log as any).child = fake; log.child({}).debug("m");`,
  `${LOG} (log) => { ${CALL} };`,
  `${LOG} try {} catch (log) { ${CALL} }`,
  `${LOG} function f() { ${CALL} { var log = console; } }`,
  `${LOG} (function log() { ${CALL} });`,
  `${LOG} class A { constructor(private log: Console) { ${CALL} } }`,
  `${LOG} class A { constructor(readonly log = console) { ${CALL} } }`,
  `${LOG} namespace A { const log = console; ${CALL} }`,
  `${LOG} namespace A { import log = B.log; ${CALL} }`,
  `${LOG} namespace A { namespace log { export const debug = f; } ${CALL} }`,
  `${LOG} namespace A { export const log = console; } namespace A { ${CALL} }`,
  `${LOG} this.log.debug("m");`,
  `${LOG} log[debug]("m");`,
  `const a = log, log = a; ${CALL}`,
])("nothing is assumed of: %s", async (source) => {
  expect(await isProven(source)).toBe(false);
});

test.each([`with (options) { ${CALL} }`, `function f() { { function log() {} } ${CALL} }`])(
  "nothing is assumed in a sloppy script of: %s",
  async (body) => {
    const source = `const log = require("@trace/core").tracer("app"); ${body}`;
    expect(await isProven(source, {}, "main.cjs")).toBe(false);
  },
);

test.each([
  ["a named export", true, { "a.ts": `${IMPORT} export const log = tracer("app");` }],
  ["a renamed export", true, { "a.ts": `${IMPORT} const x = tracer("app"); export { x as log };` }],
  [
    "a default export",
    true,
    { "a.ts": 'export { default as log } from "./b";', "b.ts": `${IMPORT} export default tracer("app");` },
  ],
  [
    "a barrel",
    true,
    { "a.ts": 'export * from "@trace/core"; export * from "./b";', "b.ts": `${LOG} export { log };` },
  ],
  [
    "an export that hides a barrel's",
    false,
    { "a.ts": 'export * from "./b"; export function log() {}', "b.ts": `${LOG} export { log };` },
  ],
  [
    "an export that is reassigned",
    false,
    { "a.ts": `${IMPORT} export let log = tracer("app"); export const swap = (x) => { log = x; };` },
  ],
  ["a tracer that is not the export", false, { "a.ts": `${LOG} export { console as log };` }],
  ["a circle of modules", false, { "a.ts": 'export * from "./b";', "b.ts": 'export * from "./a";' }],
  ["a missing file", false, {}],
  ["a broken file", false, { "a.ts": "export const = ;" }],
])("an import of %s is proven: %s", async (_, proven, files) => {
  expect(await isProven(`import { log } from "./a"; ${CALL}`, files)).toBe(proven);
  expect(await isProven(`import * as a from "./a"; a.${CALL}`, files)).toBe(proven);
});
