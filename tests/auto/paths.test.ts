import { expect, test } from "vitest";
import { jsonLines, runNode } from "../support/process.ts";

/** Serves with `handler`, and then runs `client`, which can call `get`. */
async function serve(handler, client, env) {
  const { stdout, stderr } = await runNode(
    `import { once } from "node:events";
    import http from "node:http";
    import { tracer } from "@trace/core";
    const log = tracer("app");
    const server = http.createServer(async (req, res) => { ${handler} });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = server.address();
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const send = (path) => http.get({ host: "127.0.0.1", port, path, agent });
    const get = async (path) => once((await once(send(path), "response"))[0].resume(), "end");
    ${client};
    server.close();`,
    {
      flags: ["--import", "@trace/auto/register"],
      cwd: import.meta.dirname,
      env: { TRACE_LOG: "info,http::client=off", ...env },
    },
  );
  const lines = jsonLines(stdout).map(({ span, fields }) => ({ ...span, ...fields }));
  return { lines, stderr, shown: lines.map(({ path, message }) => `${path ?? "-"} ${message}`) };
}

test("an ignored path is quiet in all that it does, and the next request on its connection is not", async () => {
  const { shown } = await serve(
    `log.info("checking");
    if (req.url === "/health?deep") {
      await log.inSpan("database", async () => log.info("checked"));
      log.warn("disk is filling");
    }
    res.end();`,
    'for (const path of ["/health?deep", "/healthy", "/assets/a/b.css", "/assets/../admin"]) await get(path)',
    { TRACE_AUTO_IGNORE: "/health, /assets/*" },
  );
  expect(shown).toEqual([
    "- disk is filling",
    "/healthy checking",
    "/healthy request completed",
    "/assets/../admin checking",
    "/assets/../admin request completed",
  ]);
});

test("the calls that an ignored request makes are quiet too, unless they fail", async () => {
  const { lines } = await serve(
    `const call = (path) => fetch("http://127.0.0.1:" + port + path).then((response) => response.text());
    if (req.url === "/health") await call("/inner/up").then(() => call("/inner/down"));
    res.writeHead(req.url === "/inner/down" ? 503 : 200).end();`,
    'await get("/health")',
    { TRACE_AUTO_IGNORE: "/health", TRACE_LOG: "info,http::access=off" },
  );
  expect(lines.filter(({ url }) => url.includes("/inner"))).toMatchObject([{ message: "fetch failed" }]);
});

test("what an ignored request leaves running is logged", async () => {
  const { shown } = await serve(
    'server.once("close", AsyncResource.bind(() => log.info("later"))); res.end();',
    'import { AsyncResource } from "node:async_hooks"; await get("/health")',
    { TRACE_AUTO_IGNORE: "/health" },
  );
  expect(shown).toEqual(["- later"]);
});

test("a health check that answers 503, or hangs until its caller leaves, has a line", async () => {
  const { shown } = await serve(
    'if (req.url === "/ready") res.writeHead(503).end(); else server.emit("hung", res);',
    `await get("/ready");
    const call = send("/live").on("error", () => {});
    const [res] = await once(server, "hung");
    call.destroy();
    await once(res, "close")`,
    { TRACE_AUTO_IGNORE: "/ready,/live" },
  );
  expect(shown).toEqual(["/ready request failed", "/live request aborted"]);
});

test("a field takes a plain value or an ObjectId, keeps its last one, and leaves a whole object out", async () => {
  const { lines, stderr } = await serve(
    `req.user = { name: "x".repeat(300), id: { toHexString: () => "65f0" }, hash: "hunter2" };
    res.locals = { token: "hunter2" };
    Object.defineProperty(req, "broken", { get() { throw new Error("not yet"); } });
    log.info("signed in");
    req.user = null;
    res.end();`,
    'await get("/")',
    {
      TRACE_AUTO_FIELDS: "id=req.user.id,who=req.user.name,all=req.user,token=res.locals.token,b=req.broken",
    },
  );
  expect(lines.at(-1)).toMatchObject({
    message: "request completed",
    id: "65f0",
    who: `${"x".repeat(256)}…[44 more characters]`,
  });
  expect(JSON.stringify(lines)).not.toContain("hunter2");
  expect(stderr).toBe(
    "@trace/auto: req.user is an object, so the field all is left out; give one of its parts, such as req.user.id\n",
  );
});

test("a getter that logs does not loop", async () => {
  const { shown } = await serve(
    'Object.defineProperty(req, "user", { get() { log.info("read"); return 1; } }); res.end();',
    'await get("/")',
    { TRACE_AUTO_FIELDS: "user=req.user" },
  );
  expect(shown).toEqual(["/ read", "/ request completed"]);
});

test("each bad entry gets a warning with the fix, and the others apply", async () => {
  const { lines, stderr } = await serve("res.end();", 'await get("/"); await get("/health")', {
    TRACE_AUTO_FIELDS: "a=process.exit(1),b=user.id,status=req.method,req.url,verb=req.method",
    TRACE_AUTO_IGNORE: "ready,/health",
  });
  expect(lines).toMatchObject([{ path: "/", verb: "GET", status: 200 }]);
  expect(stderr.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/^TRACE_AUTO_FIELDS: "process.exit\(1\)" is not a path; .*such as req.user.id/),
    expect.stringMatching(/^TRACE_AUTO_FIELDS: "user.id" is not a path/),
    'TRACE_AUTO_FIELDS: a request has the field "status" already; use another name',
    expect.stringMatching(/cannot name the field for "req.url"; use a word, as in user=req.user.id$/),
    expect.stringMatching(/^TRACE_AUTO_IGNORE: a path to ignore is "ready"; give one such as \/health/),
  ]);
});
