import { expect, test } from "vitest";
import { events, ONE_USER, serve } from "../support/loggers.ts";

const ADOPT = { TRACE_AUTO_LOGS: "adopt" };
const DEBUGS = `
  const [fresh, old] = [(await load("debug"))("app:new"), (await load("debug-2"))("app:old")];
  function handle(user) {
    fresh("saw %o", { password: "hunter2" });
    old("saw %d", user);
  }`;

test("the console and every copy of debug are adopted, and a span directive enables debug", async () => {
  const { own, stderr } = await serve(`${DEBUGS} console.error("%d left", 2);`, {
    env: { ...ADOPT, TRACE_LOG: ONE_USER },
  });
  expect(events(own)).toEqual([
    "DEBUG app:new saw { password: '[redacted]' } r42",
    "DEBUG app:old saw 42 r42",
    "ERROR console 2 left undefined",
  ]);
  expect(stderr).toBe("");
});

test("with tag, the console and debug print as before", async () => {
  const { own, stderr } = await serve(`${DEBUGS} console.log("plain");`, {
    env: { DEBUG: "app:old", TRACE_LOG: ONE_USER },
  });
  expect([own, stderr.match(/app:\w+ saw \d+/g).sort()]).toEqual([
    ["plain"],
    ["app:old saw 42", "app:old saw 7"],
  ]);
});

test("debug lines that the program has enabled are kept under the default filter", async () => {
  const { own, stderr } = await serve(
    `${DEBUGS}
    console.debug("from the console");
    (await load("pino"))({ level: "trace" }).trace({ password: "hunter2" }, "from pino");`,
    { env: { ...ADOPT, DEBUG: "app:old" } },
  );
  expect(events(own)).toEqual([
    "DEBUG app:old saw 42 r42",
    "DEBUG app:old saw 7 r7",
    "DEBUG console from the console undefined",
    "TRACE pino from pino undefined",
  ]);
  expect([own[1].fields.password, stderr]).toEqual(["[redacted]", ""]);
});

test("a stricter filter drops lines with one warning, and those that it keeps name their request", async () => {
  const { own, stderr } = await serve(
    `const log = (await load("pino"))({ name: "shop" });
    const handle = (user) => [log.info("dropped"), console.log("dropped"), user === 7 && log.warn("kept")];`,
    { env: { ...ADOPT, TRACE_LOG: "warn" } },
  );
  expect(own.map(({ fields }) => fields)).toEqual([{ message: "kept", requestId: "r7" }]);
  expect(stderr).toMatch(/^@trace\/bridge: the filter drops .* add shop=info to TRACE_LOG to keep those\n$/);
});

test("the lines of an ignored request are dropped with no warning about the filter", async () => {
  const { own, stderr } = await serve(
    `const log = (await load("pino"))({ level: "debug" });
    const handle = () => [log.debug("asked"), console.log("well")];`,
    { env: { ...ADOPT, TRACE_AUTO_IGNORE: "/7" } },
  );
  expect([events(own), stderr]).toEqual([["DEBUG pino asked r42", "INFO console well r42"], ""]);
});

test("what a helper prints for its parent is not adopted", async () => {
  const { own } = await serve(
    `const { execFileSync } = process.getBuiltinModule("node:child_process");
    console.log("got", execFileSync(process.execPath, [...process.execArgv, "helper.mjs"], { encoding: "utf8" }).trim());
    const handle = () => {};`,
    { env: ADOPT, files: { "helper.mjs": `console.log("[1,2]");` } },
  );
  expect(events(own)).toEqual(["INFO console got [1,2] undefined"]);
});

test("an unknown mode is a warning, and lines are tagged", async () => {
  const { own, stderr } = await serve(
    `const log = (await load("pino"))(); const handle = () => log.info("hi");`,
    {
      env: { TRACE_AUTO_LOGS: "adapt" },
    },
  );
  expect(stderr).toBe('TRACE_AUTO_LOGS: unknown mode "adapt"; use tag, adopt or off\n');
  expect(own.map(({ requestId }) => requestId).sort()).toEqual(["r42", "r7"]);
});

test("at warn, a line has the id that the program's own traceRequests chose", async () => {
  const { own } = await serve(
    `const { traceRequests } = await import("@trace/http/express");
    const middleware = traceRequests({ requestIdHeader: false, generateRequestId: (req) => "own" + req.url });
    const log = (await load("pino"))();
    const handle = (user, req, res) => middleware(req, res, () => log.info("hi"));`,
    { env: { TRACE_LOG: "warn" } },
  );
  expect(own.map(({ requestId }) => requestId).sort()).toEqual(["own/42", "own/7"]);
});
