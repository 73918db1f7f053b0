import { once } from "node:events";
import { createServer, get, request } from "node:http";
import { connect, createServer as createHttp2Server } from "node:http2";
import { Server } from "node:net";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { autoInstrument } from "@trace/auto";
import { detached, tracer } from "@trace/core";
import { init, json } from "@trace/fmt";
import { requestId, tracedFetch } from "@trace/http";
import { traceRequests } from "@trace/http/node";
import { traceHeaders } from "@trace/opentelemetry";
import express from "express";
import express4 from "express-4";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const CALLER = { traceparent: `00-${TRACE}-00f067aa0ba902b7-01`, tracestate: "a=1" };
const CONTINUED = [expect.stringMatching(`^00-${TRACE}-\\w{16}-01$`)];

function start(options, filter = "info", format = "json") {
  const lines = [];
  const onError = (error) => expect.soft(error).toBeUndefined();
  init({ filter, format, writer: (line) => void lines.push(JSON.parse(line)), onError });
  onTestFinished(autoInstrument(options));
  return lines;
}

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const traceOf = (header) => header.split("-")[1];
const parentOf = (header) => header.split("-")[2];

const answered = (sent) => once(sent, "response").then(([response]) => response.resume());

const CALLS = {
  fetch: (url) => fetch(url),
  "http.get": (url) => answered(get(url)),
  "a list of headers": (url) => answered(request(url, { headers: ["Host", new URL(url).host] }).end()),
  "tracedFetch with traceHeaders": (url) => tracedFetch({ headers: traceHeaders })(url),
};

/** Sends one request to a service that makes `call` to a second, and gives the headers that the second got. */
async function relay(call, headers = CALLER) {
  let received;
  const inner = await listen(
    createServer((req, res) => {
      received = req.headersDistinct;
      res.end();
    }),
  );
  const outer = await listen(createServer((_req, res) => call(`${inner}/inner`).then(() => res.end())));
  await fetch(`${outer}/outer`, { headers });
  return received;
}

test.for(Object.keys(CALLS))("%s has one span under its request", async (name) => {
  const lines = start();
  await relay(CALLS[name]);
  const calls = lines.filter(({ span }) => span.url?.endsWith("/inner"));
  expect(calls).toMatchObject([
    { fields: { message: "fetch completed", status: 200 }, spans: [{ path: "/outer" }, { method: "GET" }] },
  ]);
});

test.for(Object.keys(CALLS).flatMap((name) => ["info", "warn", "off"].map((filter) => [name, filter])))(
  "%s hands the caller's trace on exactly once at %s",
  async ([name, filter]) => {
    start({}, filter);
    expect(await relay(CALLS[name])).toMatchObject({ traceparent: CONTINUED, tracestate: ["a=1"] });
  },
);

test.for(["info", "off"])(
  "at %s a request without a trace starts one, and so does a call outside requests",
  async (filter) => {
    start({}, filter);
    const seen = [];
    const origin = await listen(createServer((req, res) => res.end(void seen.push(req.headers.traceparent))));
    await relay(() => Promise.all([fetch(origin), fetch(origin)]), {});
    await fetch(origin);
    expect(seen).toEqual(new Array(3).fill(expect.stringMatching(/^00-\w{32}-\w{16}-01$/)));
    expect(seen.map((header) => traceOf(header) === traceOf(seen[0]))).toEqual([true, true, false]);
  },
);

test.for(Object.keys(CALLS).flatMap((name) => ["info", "warn"].map((filter) => [name, filter])))(
  "three calls of %s at %s each name themselves as the parent, by the id in their own line",
  async ([name, filter]) => {
    const lines = start({}, filter, "datadog");
    const seen = [];
    const origin = await listen(
      createServer((req, res) => res.writeHead(500).end(void seen.push(req.headers.traceparent))),
    );
    await relay(() => Promise.all([1, 2, 3].map(() => CALLS[name](origin))));
    const logged = () =>
      lines.filter(({ message }) => message === "fetch failed").map((line) => line.span_id);
    await vi.waitFor(() => expect(logged().sort()).toEqual(seen.map(parentOf).sort()));
    expect([new Set(seen.map(parentOf)).size, seen.map(traceOf)]).toEqual([3, [TRACE, TRACE, TRACE]]);
  },
);

test.for(["info", "warn"])(
  "at %s, what a request starts with detached is in no trace of its",
  async (filter) => {
    const lines = start({ clients: false }, filter, json({ traceId: true }));
    const log = tracer("app");
    await relay(async () => {
      await detached(() => setImmediate().then(() => log.warn("apart")));
      log.warn("within");
    });
    const own = lines.filter(({ target }) => target === "app");
    expect(own.map(({ traceId }) => traceId)).toEqual([undefined, TRACE]);
  },
);

test("the calls under one root span share a new trace, which another root span does not", async () => {
  start();
  const seen = [];
  const origin = await listen(createServer((req, res) => res.end(void seen.push(req.headers.traceparent))));
  const log = tracer("cron");
  for (const _ of [1, 2])
    await log.inSpan("nightly", () =>
      log.inSpan("step", () => fetch(origin)).then(() => answered(get(origin))),
    );
  expect(seen.map((header) => seen.map(traceOf).indexOf(traceOf(header)))).toEqual([0, 0, 2, 2]);
  expect(new Set(seen.map(parentOf)).size).toBe(4);
});

test("the caller's own traceparent stays, and a host that is not listed gets none", async () => {
  start({ clients: { propagateTo: ["127.0.0.1"] } });
  expect((await relay((url) => fetch(url, { headers: { Traceparent: "mine" } }))).traceparent).toEqual([
    "mine",
  ]);
  expect((await relay(fetch)).traceparent).toEqual(CONTINUED);
  start({ clients: { propagateTo: ["*.internal", /^api\./] } });
  expect((await relay(fetch)).traceparent).toBeUndefined();
});

test("a refused or abandoned call is a warning, and its caller gets the same error", async () => {
  const lines = start({ servers: false });
  const origin = await listen(createServer((req) => req.url === "/reset" && req.destroy()));
  await expect(answered(get(`${origin}/reset`))).rejects.toMatchObject({ code: "ECONNRESET" });
  await expect(fetch(`${origin}/reset`)).rejects.toThrow("fetch failed");
  await expect(fetch(origin, { signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  await vi.waitFor(() =>
    expect(lines.map(({ level, fields }) => [level, fields.message])).toEqual(
      new Array(3).fill(["WARN", "fetch failed"]),
    ),
  );
});

test("a request to an HTTP/2 server has a span", async () => {
  const lines = start();
  const session = connect(await listen(createHttp2Server((_req, res) => res.end(tracer("app").info("in")))));
  onTestFinished(() => session.close());
  await once(session.request({ ":path": "/a" }).resume(), "end");
  await vi.waitFor(() =>
    expect(lines.map(({ span, fields }) => [span.path, fields.message])).toEqual([
      ["/a", "in"],
      ["/a", "request completed"],
    ]),
  );
});

test("a request that also passes traceRequests has one span, with that one's options", async () => {
  const lines = start({ clients: false });
  const options = {
    echoRequestId: true,
    generateRequestId: () => "mine",
    fields: () => ({ tenant: 7 }),
    ignore: ({ url }) => url === "/health",
  };
  const origin = await listen(createServer(traceRequests((req, res) => res.end(requestId(req)), options)));
  await fetch(`${origin}/health`);
  const response = await fetch(origin);
  expect([await response.text(), response.headers.get("x-request-id")]).toEqual(["mine", "mine"]);
  await vi.waitFor(() =>
    expect(lines).toMatchObject([{ spans: [{ path: "/", requestId: "mine", tenant: 7 }] }]),
  );
});

test("undoing leaves Node as it was, and a wrong option changes nothing", async () => {
  const { emit } = Server.prototype;
  const lines = start();
  autoInstrument()();
  expect(() => autoInstrument({ postgres: false })).toThrow('unknown option "postgres"; did you mean "pg"?');
  expect(() => autoInstrument({ clients: { propagateTo: "a" } })).toThrow("give a list of hosts");
  expect([await relay(fetch), lines, Server.prototype.emit]).toEqual([
    expect.not.objectContaining({ traceparent: CONTINUED }),
    [],
    emit,
  ]);
});

/** A server that sends the first part of a body at once, and leaves the rest to the test. */
async function streaming() {
  const responses = [];
  const origin = await listen(createServer((_req, res) => responses.push(res) && res.write("a")));
  return { origin, responses };
}

const summaries = (lines) => lines.map(({ level, fields }) => [level, fields.message, fields.status]);

const READERS = {
  fetch: async (url, signal) => {
    const response = await fetch(url, { signal });
    return () => response.text();
  },
  "http.get": async (url, signal) => {
    const [response] = await once(
      get(url, { signal }).on("error", () => {}),
      "response",
    );
    return () => text(response);
  },
};

describe.for(Object.keys(READERS))("%s", (name) => {
  test("a call lasts until the last byte of its response", async () => {
    const lines = start({ servers: false });
    const { origin, responses } = await streaming();
    const body = (await READERS[name](origin))();
    await setImmediate();
    expect(lines).toEqual([]);
    responses[0].end("b");
    expect([await body, summaries(lines)]).toEqual(["ab", [["INFO", "fetch completed", 200]]]);
  });

  test("a response that breaks half-way is a failure", async () => {
    const lines = start({ servers: false });
    const { origin, responses } = await streaming();
    const body = (await READERS[name](origin))();
    responses[0].destroy();
    await expect(body).rejects.toThrow();
    expect(summaries(lines)).toEqual([["WARN", "fetch failed", 200]]);
  });

  test("a call that the program aborts is no failure, before or after the headers", async () => {
    const lines = start({ servers: false });
    const [before, after] = [new AbortController(), new AbortController()];
    const silent = await listen(createServer(() => before.abort()));
    await expect(READERS[name](silent, before.signal)).rejects.toMatchObject({ name: "AbortError" });
    const body = (await READERS[name]((await streaming()).origin, after.signal))();
    after.abort("the user left");
    await expect(body).rejects.toBeDefined();
    expect(summaries(lines)).toEqual([
      ["INFO", "fetch aborted", undefined],
      ["INFO", "fetch aborted", 200],
    ]);
  });

  test("a call that a signal times out is a failure", async () => {
    const lines = start({ servers: false });
    const silent = await listen(createServer(() => {}));
    await expect(READERS[name](silent, AbortSignal.timeout(200))).rejects.toThrow();
    await vi.waitFor(() => expect(summaries(lines)).toEqual([["WARN", "fetch failed", undefined]]));
  });
});

test("tracedFetch tells an abort from a failure too", async () => {
  const lines = start({ servers: false, clients: false });
  await expect(tracedFetch()("http://127.0.0.1:1", { signal: AbortSignal.abort("no") })).rejects.toBe("no");
  expect(summaries(lines)).toEqual([["INFO", "fetch aborted", undefined]]);
});

test.for([express, express4])(
  "a body that Express passes to next is no error, unless the answer is a 5xx",
  async (create) => {
    const lines = start({ clients: false });
    const app = create()
      .get("/:status", (req, _res, next) => next({ status: Number(req.params.status), body: "private" }))
      .use((passed, _req, res, _next) => res.status(passed.status).json(passed));
    const origin = await listen(createServer(app));
    for (const status of [200, 500]) await fetch(`${origin}/${status}`);
    await vi.waitFor(() =>
      expect(summaries(lines)).toEqual([
        ["INFO", "request completed", 200],
        ["ERROR", "request failed", 500],
      ]),
    );
    expect(JSON.stringify(lines)).not.toContain("private");
  },
);

test("an error that passes several layers of Express after the response is logged once", async () => {
  const lines = start({ clients: false });
  const app = express()
    .get("/", (_req, res, next) => res.end().on("close", () => next(new Error("late"))))
    .use((error, _req, _res, next) => next(error))
    .use((_error, _req, _res, _next) => tracer("app").info("handled"));
  await fetch(await listen(createServer(app)));
  await vi.waitFor(() =>
    expect(lines.map(({ fields }) => fields.message)).toEqual([
      "request completed",
      "request failed after its span closed",
      "handled",
    ]),
  );
});
