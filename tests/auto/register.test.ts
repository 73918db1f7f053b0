import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { jsonLines, start, writeProgram } from "../support/process.ts";

const REGISTER = "@trace/auto/register";
const SERVICE = `
  const { createServer } = process.getBuiltinModule("node:http");
  const server = createServer((req, res) => res.end()).listen(0, "127.0.0.1", async () => {
    await fetch("http://127.0.0.1:" + server.address().port + "/a");
    server.close();
  });`;

const messages = (stdout) =>
  jsonLines(stdout)
    .map(({ fields }) => fields.message)
    .sort();

/** Writes a file beside a program's, in a folder that can import the packages. */
function writeBeside(program, path, text) {
  const file = join(dirname(program), path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  return file;
}

const node = (file, env, ...flags) =>
  start(process.execPath, [...flags, file], { cwd: dirname(file), env }).done;

test.for([
  [{}, "--import", REGISTER],
  [{}, "--require", REGISTER],
  [{ NODE_OPTIONS: `--import ${REGISTER}` }],
  [{ NODE_OPTIONS: `--require ${REGISTER}` }, "--import", REGISTER],
])("an unchanged service is traced once, as JSON, by %j %s", async (launch) => {
  const { stdout, stderr } = await node(writeProgram(SERVICE, "program.cjs"), ...launch);
  expect([messages(stdout), stderr]).toEqual([["fetch completed", "request completed"], ""]);
});

test("a launcher is not traced", async () => {
  const launcher = writeBeside(writeProgram(""), "node_modules/npm/bin/npm-cli.js", SERVICE);
  expect(await node(launcher, { NODE_OPTIONS: `--import ${REGISTER}` })).toMatchObject({
    stdout: "",
    code: 0,
  });
});

test("secrets are hidden, a crash is logged, and the process ends as it would", async () => {
  const source = `import { tracer } from "@trace/core";
    tracer("app").info("in", { user: { password: "s3cret" } });
    throw new Error("no route to postgres://app:s3cret@db");`;
  const { stdout, code } = await node(writeProgram(source), {}, "--import", REGISTER);
  expect([messages(stdout), code]).toEqual([["in", "uncaught exception"], 1]);
  expect(stdout).not.toContain("s3cret");
});

test("the application's own init takes over", async () => {
  const source = `import { init } from "@trace/fmt"; init({ format: "logfmt", filter: "http::access=info" }); ${SERVICE}`;
  const { stdout } = await node(writeProgram(source), {}, "--import", REGISTER);
  expect(stdout).toMatch(/^time=.* msg="request completed" .*\n$/);
});

const SECRET_LINE =
  'require("@trace/core").tracer("app").info("to db://a:s3cret@b", { password: "s3cret" });';
const REQUIRE = 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';

test.for([
  ["--import", 'require("@trace/fmt").init({ filter: "debug" })'],
  ["--require", '(await import("@trace/fmt")).init({ filter: "debug" })'],
  ["--import", 'require("@trace/subscriber").registry().with(require("@trace/fmt").fmtLayer()).init()'],
])("under %s, %s keeps the flag's redaction", async ([flag, setUp]) => {
  const { stdout } = await node(writeProgram(`${REQUIRE} ${setUp}; ${SECRET_LINE}`), {}, flag, REGISTER);
  expect(stdout).toMatch(/ INFO app: to db:..a:\[redacted\]@b password="\[redacted\]"\n$/);
});

test("an init that is preloaded before the flag gets the flag's redaction too", async () => {
  const program = writeProgram(SECRET_LINE, "program.cjs");
  const setUp = writeBeside(program, "logging.cjs", 'require("@trace/fmt").init();');
  const { stdout } = await node(program, {}, "--require", setUp, "--import", REGISTER);
  expect(stdout).toContain('password="[redacted]"');
});

test("an init with a redact of its own has only that", async () => {
  const program = writeProgram(`require("@trace/fmt").init({ redact: [] }); ${SECRET_LINE}`, "program.cjs");
  expect((await node(program, {}, "--import", REGISTER)).stdout).toContain('a:s3cret@b password="s3cret"');
});

test("a request that is open during that init still has its path in its line", async () => {
  const service = SERVICE.replace(
    "res.end()",
    'res.end(init({ format: "json", filter: "http::access=info" }))',
  );
  const program = writeProgram(`import { init } from "@trace/fmt"; ${service}`);
  const { stdout } = await node(program, {}, "--import", REGISTER);
  expect(jsonLines(stdout).map(({ fields }) => fields)).toMatchObject([
    { method: "GET", path: "/a", status: 200 },
  ]);
});

test("a mistake in a variable is a warning that says what to write", async () => {
  const env = { TRACE_AUTO_DISABLE: "client,crashes", TRACE_AUTO_SLOW_MS: "1s" };
  const { stdout, stderr } = await node(writeProgram(SERVICE), env, "--import", REGISTER);
  expect(messages(stdout)).toHaveLength(2);
  expect(stderr).toMatch(/unknown part "client"; did you mean "clients"\?\n.*"1s" is not a number/);
});

test("an unknown version of a library gets one warning when it is used, and none when it is only loaded", async () => {
  const run = async (use) => {
    const program = writeProgram(`import pg from "pg"; const client = new pg.Client(); ${use}`);
    writeBeside(program, "node_modules/pg/package.json", '{ "version": "99.0.0", "main": "lib/index.js" }');
    writeBeside(
      program,
      "node_modules/pg/lib/index.js",
      "class Client { query() { return 1; } }; module.exports = { Client, query: Client.prototype.query };",
    );
    return (await node(program, {}, "--import", REGISTER)).stderr;
  };
  expect(await run("")).toBe("");
  expect(
    await run("console.error(client.query(), client.query(), client.query === pg.Client.prototype.query);"),
  ).toBe("@trace/auto: pg 99.0.0 is left alone; use 8.0 to 8.x to have it traced\n1 1 true\n");
});

test("an endpoint without the SDK gets a warning with the command to run, and the service goes on", async () => {
  const env = { OTEL_EXPORTER_OTLP_ENDPOINT: "http://127.0.0.1:9" };
  const { stdout, stderr } = await node(writeProgram(SERVICE), env, "--import", REGISTER);
  expect(stderr).toMatch(
    /^OTEL_EXPORTER_OTLP_ENDPOINT is set, .* run npm install @opentelemetry\/sdk-node\n$/,
  );
  expect(messages(stdout)).toHaveLength(2);
});

test.for([
  "await fetch(origin)",
  'await new Promise((resolve) => process.getBuiltinModule("node:http").get(origin, resolve))',
])("a response that is never read has its line by the time the process exits: %s", async (call) => {
  const program = writeProgram(`import { createServer } from "node:http";
    const server = createServer((req, res) => res.write("more to come")).listen(0, "127.0.0.1", async () => {
      const origin = "http://127.0.0.1:" + server.address().port;
      ${call};
      process.exit();
    });`);
  expect(messages((await node(program, {}, "--import", REGISTER)).stdout)).toEqual(["fetch completed"]);
});
