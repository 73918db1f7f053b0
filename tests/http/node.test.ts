import { once } from "node:events";
import { createServer } from "node:http";
import * as http2 from "node:http2";
import { pipeline } from "node:stream";
import { currentSpan, tracer } from "@trace/core";
import { traceRequests } from "@trace/http/node";
import { expect, onTestFinished, test } from "vitest";
import { runNode } from "../support/process.ts";
import { dial, head, listen, record, until } from "./harness.ts";

const log = tracer("shop");
const serve = (listener) => listen(createServer(traceRequests(listener)));

test("listeners of the request and the response are in its span without binding", async () => {
  const { events, event, requests } = record();
  const origin = await serve((req, res) => {
    for (const name of ["data", "end", "close"]) req.on(name, () => log.info(`req ${name}`));
    for (const name of ["finish", "close"]) res.on(name, () => log.info(`res ${name}`));
    req.on("end", () => res.end());
    res.on("finish", () => currentSpan().record({ route: "/by/hand" }));
    log.info("listening");
  });
  const { socket } = await dial(origin);
  socket.write(head("POST /", "content-length: 1"));
  await event("listening");
  socket.write("x");
  const [span] = await requests();
  await Promise.all(["req data", "req end", "req close", "res finish", "res close"].map(event));
  expect([events.filter(({ parent }) => parent !== span), span.fields.route]).toEqual([[], "/by/hand"]);
});

test("a hang-up during an upload is no failure, and the listeners hear of it in the span", async () => {
  const { event, requests } = record();
  const origin = await serve((req, res) => pipeline(req, res, () => log.info("broken off")));
  const line = await dial(origin);
  line.socket.write(`${head("POST /", "content-length: 99")}echo`);
  await until(() => line.received.includes("echo"));
  line.socket.destroy();
  const [span] = await requests();
  expect([span.fields.aborted, span.failure]).toEqual([true, undefined]);
  expect((await event("broken off")).parent).toBe(span);
});

test("a large response that the client walks away from counts as aborted", async () => {
  const { requests } = record();
  const { socket } = await dial(await serve((_req, res) => res.end(Buffer.alloc(64 << 20))));
  socket.once("data", () => socket.destroy()).write(head("GET /"));
  expect((await requests())[0].fields).toMatchObject({ status: 200, aborted: true });
});

test("a response that closes its connection counts as completed", async () => {
  const { requests } = record();
  const { socket } = await dial(await serve((_req, res) => res.end("ok")));
  socket.write(head("GET /", "connection: close"));
  expect((await requests())[0].fields).not.toHaveProperty("aborted");
});

test("pipelined requests each get a span, also those still waiting when the client leaves", async () => {
  const { opened, requests } = record();
  const line = await dial(await serve((req, res) => req.url !== "/2" && res.end()));
  line.socket.write(Array.from({ length: 15 }, (_, n) => head(`GET /${n}`)).join(""));
  await requests(2);
  await until(() => opened.length === 15);
  line.socket.destroy();
  const spans = await requests(15);
  expect(spans.filter(({ fields }) => !fields.aborted).map(({ fields }) => fields.path)).toEqual([
    "/0",
    "/1",
  ]);
  expect([spans.length, spans.filter(({ parent }) => parent)]).toEqual([15, []]);
});

test("a request whose client left before the tracing began is closed at once", async () => {
  const { requests } = record();
  const traced = traceRequests(() => {});
  const server = createServer((req, res) => res.on("close", () => setImmediate(traced, req, res)));
  const { socket } = await dial(await listen(server));
  socket.write(head("GET /"));
  await once(server, "request");
  socket.destroy();
  expect((await requests())[0].fields.aborted).toBe(true);
});

test("a whole URL as the target leaves only its path", async () => {
  const { requests } = record();
  const { socket } = await dial(await serve((_req, res) => res.end()));
  socket.write(head("GET http://ann:S3CRET@shop/orders?token=S3CRET"));
  expect((await requests())[0].fields.path).toBe("/orders");
});

test("HTTP/2 streams get a span each, and a reset one counts as aborted", async () => {
  const { opened, requests } = record();
  const origin = await listen(
    http2.createServer(traceRequests((req, res) => req.url === "/quick" && res.end("ok"))),
  );
  const client = http2.connect(origin);
  onTestFinished(() => client.destroy());
  const slow = client.request({ ":path": "/slow" }).on("error", () => {});
  client.request({ ":path": "/quick" }).resume();
  await requests();
  await until(() => opened.length === 2);
  slow.close(http2.constants.NGHTTP2_CANCEL);
  expect((await requests(2)).map(({ fields }) => [fields.path, fields.status, fields.aborted])).toEqual([
    ["/quick", 200, undefined],
    ["/slow", undefined, true],
  ]);
});

test.each(["", "async"])(
  "a %s listener that throws is logged, and ends the process as it would have",
  async (kind) => {
    const { stdout, stderr, code } = await runNode(`
    import { createServer, get } from "node:http";
    import { init } from "@trace/fmt";
    import { traceRequests } from "@trace/http/node";
    init();
    const server = createServer(traceRequests(${kind} () => { throw new Error("boom"); }));
    server.listen(0, "127.0.0.1", () => get({ host: "127.0.0.1", port: server.address().port, path: "/a" }));
  `);
    expect(stdout).toMatch(/ERROR request\{method="?GET.*request failed.*boom/);
    expect([code, stderr]).toEqual([1, expect.stringContaining("Error: boom")]);
  },
);

test("a listener's promise that has a handler already is returned as it is, logged, and ends no process", async () => {
  const { stdout, stderr, code } = await runNode(`
    import { createServer, get } from "node:http";
    import { init } from "@trace/fmt";
    import { traceRequests } from "@trace/http/node";
    init();
    let work;
    const listener = traceRequests((req, res) => {
      work = Promise.reject(new Error("boom"));
      work.catch(() => res.writeHead(500, { connection: "close" }).end());
      return work;
    });
    const server = createServer((req, res) => console.log("same:", listener(req, res) === work));
    server.listen(0, "127.0.0.1", () =>
      get({ host: "127.0.0.1", port: server.address().port }, (res) => res.resume().on("end", () => server.close())));
  `);
  expect(stdout).toMatch(/same: true.*request failed.*boom/s);
  expect([code, stderr]).toEqual([0, ""]);
});

test("the CommonJS entry points work with each other, and with a subscriber set through ESM", async () => {
  const { stdout, stderr } = await runNode(`
    import { createServer } from "node:http";
    import { createRequire } from "node:module";
    import { init } from "@trace/fmt";
    const require = createRequire(import.meta.url);
    for (const entry of ["express", "fastify", "hono", "fetch"]) require("@trace/http/" + entry).traceRequests.call;
    const { requestId, tracedFetch } = require("@trace/http");
    init();
    const server = createServer(require("@trace/http/node").traceRequests((req, res) => res.end(requestId(req))));
    server.listen(0, "127.0.0.1", async () => {
      const response = await tracedFetch()("http://127.0.0.1:" + server.address().port, { headers: { "x-request-id": "r-1" } });
      console.error(await response.text());
      server.close();
    });
  `);
  expect([stderr, stdout.match(/\w+ completed/g).sort()]).toEqual([
    "r-1\n",
    ["fetch completed", "request completed"],
  ]);
});

test.each([
  [[undefined], "the listener is undefined; give a function"],
  [[() => {}, { query: "page" }], 'query is "page"; give true, or a list'],
  [[() => {}, { ignore: ["/health"] }], "ignore is an array; give a function"],
  [[() => {}, { requestIdHeader: "x id" }], 'requestIdHeader is "x id"'],
  [[() => {}, { level: "loud" }], "loud"],
])("wrong set-up is refused at once: %j", (args, message) => {
  expect(() => traceRequests(...args)).toThrow(message);
});
