import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { start } from "../../support/process.ts";
import { writeProject } from "./project.ts";

export const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
export const FLAG = ["--import", "@trace/auto/register"];

/** Turns debug on for the second of a program's two requests. */
export const ONE_USER = "info,[request{user=42}]=debug";

/**
 * A program that serves two requests at once, for users 7 and 42, whose ids are `r7` and `r42`. `setup` defines
 * `handle(user, req, res)`, and may define `after()`. It can load libraries with `await load(name)`.
 */
export const service = (setup, format = "mjs") => `
  const load = async (name) => ${format === "mjs" ? "(await import(name)).default" : "require(name)"};
  const { createServer, get } = process.getBuiltinModule("node:http");
  (async () => {
    const { currentSpan } = await import("@trace/core");
    ${setup}
    const server = createServer(async (req, res) => {
      const user = Number(req.url.slice(1));
      currentSpan()?.record({ user });
      await new Promise(setImmediate);
      if ((await handle(user, req, res)) !== "answered") res.end();
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    await Promise.all([7, 42].map((user) => new Promise((resolve) => {
      const headers = { "x-request-id": "r" + user, traceparent: "00-${TRACE_ID}-00f067aa0ba902b7-01" };
      const { port } = server.address();
      get({ host: "127.0.0.1", port, path: "/" + user, headers, agent: false }, (res) => res.resume().on("end", resolve));
    })));
    await new Promise((resolve) => server.close(resolve));
    if (typeof after === "function") await after();
  })();`;

/** Runs a `service` under the flag. `own` has the lines of stdout but the access log, and `files` those of each `*.log`. */
export async function serve(setup, { env = {}, format = "mjs", files = {} } = {}) {
  const cwd = writeProject({ ...files, [`program.${format}`]: service(setup, format) });
  return run(cwd, [...FLAG, `program.${format}`], env);
}

export async function run(cwd, args, env) {
  const options = { cwd, env: { TRACE_AUTO_DISABLE: "clients", ...env } };
  const { stdout, stderr, code } = await start(process.execPath, args, options).done;
  expect(code, stderr).toBe(0);
  const logs = readdirSync(cwd).filter((name) => name.endsWith(".log"));
  const files = logs.map((name) => [name.slice(0, -4), linesOf(readFileSync(join(cwd, name), "utf8"))]);
  const own = linesOf(stdout).filter((line) => !line.target?.startsWith("http"));
  return { own, stdout, stderr, files: Object.fromEntries(files) };
}

function linesOf(text) {
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => (line.startsWith('{"') ? JSON.parse(line) : line));
}

/** Each of a logger's own lines as `message requestId`, sorted. */
export const tagged = (lines) => lines.map((line) => `${line.msg ?? line.message} ${line.requestId}`).sort();

/** Each event as `LEVEL target message requestId`, sorted. */
export const events = (lines) =>
  lines
    .map(({ level, target, fields, span }) => `${level} ${target} ${fields?.message} ${span?.requestId}`)
    .sort();
