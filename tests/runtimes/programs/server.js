// The packages for servers, as built: files, HTTP and the bridges. Its argument is a folder to write in.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import process from "node:process";
import { file, nonBlocking, rollingFile } from "@trace/appender";
import { bridgeConsole, bridgeDebug, pinoDestination, pinoLogger } from "@trace/bridge";
import { flush, setGlobalDefault, tracer } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { tracedFetch } from "@trace/http";
import * as forExpress from "@trace/http/express";
import * as forFastify from "@trace/http/fastify";
import * as forFetch from "@trace/http/fetch";
import * as forHono from "@trace/http/hono";
import * as forNode from "@trace/http/node";
import { registry } from "@trace/subscriber";
import createDebug from "debug";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import pino from "pino";
import { observe, pause, until } from "./observe.js";

const [, , folder] = process.argv;
const log = tracer("shop");

function record(filter = "info") {
  const events = [];
  setGlobalDefault(
    registry()
      .with(filter)
      .with({ onEvent: (event) => events.push(event) }),
  );
  return events;
}

/** Logs 100 lines, and counts the files and the lines that arrived. */
async function written(name, open) {
  const directory = join(folder, name);
  const errors = [];
  const layer = fmtLayer({ format: json({ time: false }), writer: open(directory) });
  setGlobalDefault(registry({ onError: (error) => errors.push(String(error)) }).with(layer));
  for (let n = 0; n < 100; n++) log.info("line", { n });
  await flush();
  const files = readdirSync(directory).filter((file) => file.endsWith(".log"));
  const lines = files.flatMap((file) =>
    readFileSync(join(directory, file), "utf8").split("\n").filter(Boolean),
  );
  return { rolled: files.length > 1, lines: lines.length, distinct: new Set(lines).size, errors };
}

async function serveNode(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

/** On the runtime's own server. */
async function serveFetch(fetch) {
  const { Bun, Deno } = globalThis;
  const address = { hostname: "127.0.0.1", port: 0 };
  if (Bun) return Bun.serve({ ...address, fetch }).port;
  if (Deno) return Deno.serve({ ...address, onListen() {} }, fetch).addr.port;
  const { getRequestListener } = await import("@hono/node-server");
  return serveNode(createServer(getRequestListener(fetch, { overrideGlobalObjects: false })));
}

/** Answers `/orders/7` with its body, and never answers `/orders/slow`. */
async function work(path, body) {
  await pause();
  log.info("working");
  return path.endsWith("slow") ? new Promise(() => {}) : body;
}

/** Makes a call, then hangs up on a second, and gives the events and the spans that they were in. */
async function served(listening) {
  const events = record();
  const port = await listening;
  const count = (target) => events.filter(({ metadata }) => metadata.target === target).length;
  const response = await tracedFetch()(`http://127.0.0.1:${port}/orders/7`, {
    method: "POST",
    headers: { "content-type": "text/plain" },
    body: "cargo",
  });
  const body = await response.text();
  await until(() => count("http::access") === 1);
  const socket = connect(port, "127.0.0.1");
  socket.write("POST /orders/slow HTTP/1.1\r\nhost: shop\r\ncontent-length: 0\r\n\r\n");
  await until(() => count("shop") === 2);
  socket.destroy();
  await until(() => count("http::access") === 2);
  const steps = events.map(
    ({ message, parent }) => `${parent?.fields.path ?? parent?.metadata.name} ${message}`,
  );
  return { body, route: events.at(-1).parent.fields.route ?? null, steps: steps.sort() };
}

function bridged(fn) {
  const events = record("debug");
  log.inSpan("job", fn);
  return events.map(({ message, parent }) => `${parent?.metadata.name} ${message}`);
}

const seen = await observe({
  file: () => written("file", (directory) => file(join(directory, "app.log"), { buffered: true })),
  rollingFile: () => written("rolling", (directory) => rollingFile({ directory, maxBytes: 2000 })),
  nonBlocking: () => written("thread", (directory) => nonBlocking(file(join(directory, "app.log")))),

  node() {
    const listener = forNode.traceRequests((req, res) => {
      let body = "";
      req.on("data", (chunk) => (body += chunk)).on("end", async () => res.end(await work(req.url, body)));
    });
    return served(serveNode(createServer(listener)));
  },
  express() {
    const app = express().use(forExpress.traceRequests(), express.text());
    app.post("/orders/:id", async (req, res) => res.send(await work(req.url, req.body)));
    return served(serveNode(createServer(app)));
  },
  async fastify() {
    const app = Fastify().register(forFastify.traceRequests);
    await app.post("/orders/:id", (request) => work(request.url, request.body)).ready();
    return served(serveNode(app.server));
  },
  hono() {
    const app = new Hono().use(forHono.traceRequests());
    app.post("/orders/:id", async (c) => c.text(await work(c.req.path, await c.req.text())));
    return served(serveFetch(app.fetch));
  },
  fetch() {
    const handler = async (request) => new Response(await work(request.url, await request.text()));
    return served(serveFetch(forFetch.traceRequests(handler)));
  },
  async stream() {
    const events = record();
    const pull = async (controller) =>
      controller.enqueue(new TextEncoder().encode(await work("", "data: hi\n\n")));
    const headers = { "content-type": "text/event-stream" };
    const port = await serveFetch(
      forFetch.traceRequests(() => new Response(new ReadableStream({ pull }), { headers })),
    );
    const socket = connect(port, "127.0.0.1").resume();
    socket.write("GET /events HTTP/1.1\r\nhost: shop\r\n\r\n");
    await until(() => events.length > 5 && socket.bytesRead > 0);
    const endedEarly = events[0].parent.ended;
    socket.destroy();
    await until(() => events[0].parent.ended);
    const { status, aborted } = events[0].parent.fields;
    return { endedEarly, status, aborted, spans: new Set(events.map(({ parent }) => parent)).size };
  },
  async fetchError() {
    const events = record("warn");
    const port = await serveNode(createServer((req) => req.socket.destroy()));
    await tracedFetch()(`http://ann:S3CRET@127.0.0.1:${port}/?token=S3CRET`).catch(() => {});
    const line = json().format(events.at(-1), { scope: () => [] });
    return [events.at(-1).message, line.includes("S3CRET")];
  },

  console: () =>
    bridged(() => {
      const restore = bridgeConsole();
      console.warn("%d left", 2);
      restore();
    }),
  debug: () =>
    bridged(() => {
      const restore = bridgeDebug(createDebug);
      createDebug("db")("%d left", 2);
      restore();
    }),
  pino: () =>
    bridged(() => {
      pino(pinoDestination()).info("from pino");
      pinoLogger("shop").info("like pino");
    }),
});

console.log(JSON.stringify(seen));
process.exit();
