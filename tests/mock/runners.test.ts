import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { ROOT, start, writeProgram } from "../support/process.ts";

const require = createRequire(import.meta.url);
const binOf = (name, path) => join(dirname(require.resolve(`${name}/package.json`)), path);

const IMPORTS = `import assert from "node:assert/strict";
import { tracer, withDefault } from "@trace/core";
import { capture, expected, mockSubscriber, traceMatchers } from "@trace/mock";`;

/** Two tests that pass, and one that fails at the marked line. `concurrently` registers tests that overlap. */
const suite = (concurrently) => `
const log = tracer("shop");
const checkout = (user) => log.inSpan("checkout", { user }, async () => {
  await new Promise((resolve) => setTimeout(resolve));
  log.info("paid", { user, cart: { items: [1] }, error: new Error("late") });
});
let arrived = 0;
for (const user of [1, 2]) ${concurrently}("user " + user, async () => {
  const trace = await capture(async () => {
    for (arrived++; arrived < 2; ) await new Promise((resolve) => setTimeout(resolve));
    await checkout(user);
  });
  assert.deepEqual(trace.events.length, 1);
  const fields = { user, cart: { items: [1] }, error: new Error("late") };
  assert.equal(trace.findEvents(expected.event("paid").withOnlyFields(fields)).length, 1);
});
test("mismatch", async () => {
  const [subscriber, handle] = mockSubscriber()
    .enter("checkout")
    .exit("checkout")
    .event(expected.event("paid").withFields({ user: 8 })) // here
    .runWithHandle();
  await withDefault(subscriber, () => checkout(7));
  handle.assertFinished();
});`;

/** One more test that passes, and one more that fails. */
const MATCHERS = `
expect.extend(traceMatchers);
test("matchers", async () => {
  const trace = await capture(() => checkout(7));
  expect(trace).toHaveLogged(expected.event("paid").withFields({ user: expect.any(Number) }), 1);
  expect(trace).not.toHaveSpan("refund");
  expect(trace.spans).toMatchObject([{ name: "checkout", events: [{ fields: { cart: { items: [1] } } }] }]);
});
test("missing span", async () => expect(await capture(() => checkout(7))).toHaveSpan("refund"));`;

async function runSuite(source, name, argsFor) {
  const file = writeProgram(source, name);
  const options = { cwd: dirname(file), env: { NO_COLOR: "1" } };
  const { stdout, stderr, code } = await start(process.execPath, argsFor(file), options).done;
  const output = stdout + stderr;
  const line = source.split("\n").findIndex((text) => text.endsWith("// here")) + 1;
  expect(output).toContain("field user: expected 8, got 7");
  expect(output).toContain(`${name}:${line}:`);
  expect(code).toBe(1);
  return output;
}

test("under vitest, tests pass, and failures point at the expectation", async () => {
  const source = `import { expect, test } from "vitest";\n${IMPORTS}${suite("test.concurrent")}${MATCHERS}`;
  const config = writeProgram("export default {};", "vitest.config.mjs");
  const args = [binOf("vitest", "vitest.mjs"), "run", "--config", config, "--maxWorkers=1"];
  const output = await runSuite(source, "shop.test.mjs", (file) => [...args, "--root", dirname(file)]);
  expect(output).toContain('expected at least 1 span "refund", found 0');
  expect(output).toMatch(/Tests +2 failed \| 3 passed/);
});

test("under jest, from CommonJS, the same holds", async () => {
  const requires = IMPORTS.replace(/import (.*) from (.*);/g, "const $1 = require($2);");
  const output = await runSuite(requires + suite("test.concurrent") + MATCHERS, "shop.test.cjs", (file) => {
    const config = { rootDir: dirname(file), transform: {}, testMatch: ["**/*.test.cjs"], watchman: false };
    return [binOf("jest", "bin/jest.js"), "--runInBand", "--no-cache", `--config=${JSON.stringify(config)}`];
  });
  expect(output).toContain('expected at least 1 span "refund", found 0');
  expect(output).toMatch(/Tests: +2 failed, 3 passed/);
});

test("under node:test the same holds, without the matchers", async () => {
  const body = `describe("shop", { concurrency: true }, () => {${suite("test")}\n});`;
  const source = `import { describe, test } from "node:test";\n${IMPORTS}\n${body}`;
  const output = await runSuite(source, "shop.test.mjs", (file) => ["--test", "--test-reporter=tap", file]);
  expect(output).toMatch(/# pass 2\n# fail 1\n/);
});

test("bundled for a browser, it works with nothing of Node's in reach", async () => {
  const contents = `
    import { tracer } from "@trace/core";
    import { capture } from "@trace/mock";
    const log = tracer("page");
    report(String(capture(() => log.inSpan("click", () => log.info("saved", { n: 1 })))));`;
  const stdin = { contents, resolveDir: join(ROOT, "tests") };
  const { outputFiles } = await build({ stdin, bundle: true, platform: "browser", write: false });
  const reports = [];
  runInNewContext(outputFiles[0].text, { performance, report: (text) => reports.push(text) });
  expect(reports).toEqual(["INFO page: click{}\n  INFO page: saved n=1"]);
});
