import { expect, test } from "vitest";
import { jsonLines } from "../support/process.ts";
import { runNode } from "./support/project.ts";

const nest = (adapter) => `
  import "reflect-metadata";
  import { Controller, Get, Module } from "@nestjs/common";
  import { NestFactory } from "@nestjs/core";
  class Orders {
    read() { return handle(); }
  }
  Get(":id")(Orders.prototype, "read", Object.getOwnPropertyDescriptor(Orders.prototype, "read"));
  Controller("orders")(Orders);
  class App {}
  Module({ controllers: [Orders] })(App);
  const app = await NestFactory.create(App, ${adapter}{ logger: false });
  const server = (await app.init()).getHttpServer();`;

const express = (name, listener) => `
  import express from "${name}";
  const orders = express.Router().get("/:id", (req, res, next) => handle().then((text) => res.send(text), next));
  const app = express().use("/orders", orders).use((error, req, res, next) => res.status(500).send("no"));
  const server = createServer(${listener});`;

/** Each makes a `server` whose route `/orders/:id` answers with what `handle()` gives. */
const SERVICES = {
  "Express 5": express("express", "app"),
  "Express 4": express("express-4", "app"),
  Fastify: `import Fastify from "fastify";
    const app = Fastify().get("/orders/:id", () => handle());
    const { server } = await app.ready();`,
  Koa: `import Router from "@koa/router"; import Koa from "koa";
    const router = new Router().get("/orders/:id", async (ctx) => void (ctx.body = await handle()));
    const server = createServer(Object.assign(new Koa(), { silent: true }).use(router.routes()).callback());`,
  Nest: nest(""),
};

const program = (service) => `
  import { once } from "node:events";
  import { createServer } from "node:http";
  import { tracer } from "@trace/core";
  let count = 0;
  async function handle() {
    const n = ++count;
    await new Promise((resolve) => setTimeout(resolve, 5));
    tracer("app").info("handled");
    if (n === 2) throw new TypeError("no stock");
    return "ok";
  }
  ${service}
  await once(server.listen(0, "127.0.0.1"), "listening");
  for (const id of [1, 2, 3]) {
    const response = await fetch("http://127.0.0.1:" + server.address().port + "/orders/" + id);
    console.error(response.status, await response.text(), [...response.headers.keys()]);
  }
  server.close();`;

const FLAGS = { flags: ["--import", "@trace/auto/register"], env: { TRACE_AUTO_DISABLE: "clients" } };
const summary = ({ span, fields }) => [
  span.path,
  span.route,
  fields.message,
  fields.status,
  fields.error?.message,
];

test.for(Object.keys(SERVICES))(
  "%s gets the route and the thrown error, and answers the same",
  async (name) => {
    const source = program(SERVICES[name]);
    const [traced, plain] = await Promise.all([runNode(source, FLAGS), runNode(source)]);
    expect([traced.stderr, traced.code]).toEqual([plain.stderr, 0]);
    expect(jsonLines(traced.stdout).map(summary)).toEqual([
      ["/orders/1", "/orders/:id", "handled", undefined, undefined],
      ["/orders/1", "/orders/:id", "request completed", 200, undefined],
      ["/orders/2", "/orders/:id", "handled", undefined, undefined],
      ["/orders/2", "/orders/:id", "request failed", 500, "no stock"],
      ["/orders/3", "/orders/:id", "handled", undefined, undefined],
      ["/orders/3", "/orders/:id", "request completed", 200, undefined],
    ]);
  },
);

test("Express behind a listener of the program's own is known from the second request on", async () => {
  const { stdout } = await runNode(program(express("express", "(req, res) => app(req, res)")), FLAGS);
  expect(jsonLines(stdout).map(summary)).toContainEqual([
    "/orders/2",
    "/orders/:id",
    "request failed",
    500,
    "no stock",
  ]);
});

test("calls through axios and got are under their request, and hand its trace on once", async () => {
  const { stdout, stderr } = await runNode(
    `import { once } from "node:events";
    import { createServer } from "node:http";
    import axios from "axios";
    import got from "got";
    const server = createServer(async (req, res) => {
      if (req.url.startsWith("/inner")) return res.end(req.headers.traceparent);
      const url = origin + "/inner" + req.url + "?key=s3cret";
      res.end(JSON.stringify([(await axios.get(url, { proxy: false })).data, (await got(url)).body]));
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const origin = "http://127.0.0.1:" + server.address().port;
    const ask = async (n) => (await fetch(origin + "/" + n, { headers: { traceparent: "00-" + n.repeat(32) + "-" + n.repeat(16) + "-01" } })).json();
    console.error(JSON.stringify(await Promise.all(["1", "2", "3"].map(ask))));
    server.close().closeAllConnections();`,
    { flags: FLAGS.flags },
  );
  expect(JSON.parse(stderr)).toEqual(
    ["1", "2", "3"].map((n) => [1, 2].map(() => expect.stringMatching(`^00-${n}{32}-\\w{16}-01$`))),
  );
  const calls = jsonLines(stdout).filter(({ span }) => span.url?.includes("/inner"));
  expect(calls.map(({ spans }) => spans[1].url.endsWith(`/inner${spans[0].path}`))).toEqual(
    new Array(6).fill(true),
  );
  expect(stdout).not.toContain("s3cret");
});

test.for(["axios.post(url, {}, { proxy: false })", "got.post(url)"])(
  "the error of %s that reaches Express does not show a webhook's token",
  async (call) => {
    const { stdout } = await runNode(
      `import { once } from "node:events";
      import { createServer } from "node:http";
      import axios from "axios";
      import express from "express";
      import got from "got";
      import { autoInstrument } from "@trace/auto";
      autoInstrument({ servers: { ignore: (req) => req.method === "POST" } });
      const app = express().get("/", () => ${call}).use((error, req, res, next) => res.sendStatus(500));
      const server = createServer(app);
      await once(server.listen(0, "127.0.0.1"), "listening");
      const origin = "http://127.0.0.1:" + server.address().port;
      const url = origin + "/services/T0/B0/x7Kq2ZpLw9RbN4vTc8YhJ3dM";
      await fetch(origin);
      server.close().closeAllConnections();`,
      { flags: FLAGS.flags },
    );
    const failed = jsonLines(stdout).find(({ fields }) => fields.message === "request failed");
    expect(failed.fields.error.message).toContain("404");
    expect(stdout).not.toContain("x7Kq2ZpLw9RbN4vTc8YhJ3dM");
  },
);
