import { describe, expect, test } from "vitest";
import { jsonLines } from "../support/process.ts";
import { runNode } from "./support/project.ts";

const express = (name) => `
  import express from "${name}";
  const app = express()
    .use((req, res, next) => signIn(req, req.headers).then(next))
    .get("/:name", (req, res, next) => handle(req.params.name).then((text) => res.send(text), next))
    .use((error, req, res, next) => res.status(500).send("no"));
  const server = createServer(app);`;

/** Each makes a `server` that calls `signIn` in the framework's usual place, and then answers with `handle`. */
const SERVICES = {
  "Express 5": { path: "req.user.id", service: express("express") },
  "Express 4": { path: "req.user.id", service: express("express-4") },
  Fastify: {
    path: "req.user.id",
    service: `import Fastify from "fastify";
      const app = Fastify().decorateRequest("user", null);
      app.addHook("preHandler", (request) => signIn(request, request.headers));
      const { server } = await app.get("/:name", (request) => handle(request.params.name)).ready();`,
  },
  Koa: {
    path: "ctx.state.user.id",
    service: `import Koa from "koa";
      const app = Object.assign(new Koa(), { silent: true })
        .use((ctx, next) => signIn(ctx.state, ctx.headers).then(next))
        .use(async (ctx) => void (ctx.body = await handle(ctx.path.slice(1))));
      const server = createServer(app.callback());`,
  },
  Hono: {
    path: "c.var.user.id",
    service: `import { createAdaptorServer } from "@hono/node-server"; import { Hono } from "hono";
      const app = new Hono().onError((error, c) => c.text("no", 500)).use(async (c, next) => {
        await signIn({ set user(user) { c.set("user", user); }, get user() { return null; } }, c.req.header());
        await next();
      });
      const server = createAdaptorServer(app.get("/:name", async (c) => c.text(await handle(c.req.param("name")))));`,
  },
  Nest: {
    path: "req.user.id",
    service: `import "reflect-metadata";
      import { Controller, Get, Module, Param } from "@nestjs/common";
      import { NestFactory } from "@nestjs/core";
      class Pages { read(name) { return handle(name); } }
      Param("name")(Pages.prototype, "read", 0);
      Get(":name")(Pages.prototype, "read", Object.getOwnPropertyDescriptor(Pages.prototype, "read"));
      Controller()(Pages);
      class App {}
      Module({ controllers: [Pages] })(App);
      const app = await NestFactory.create(App, { logger: false });
      app.useGlobalGuards({
        async canActivate(context) {
          const req = context.switchToHttp().getRequest();
          await signIn(req, req.headers);
          return true;
        },
      });
      const server = (await app.init()).getHttpServer();`,
  },
};

const program = (service, requests) => `
  import { once } from "node:events";
  import { createServer } from "node:http";
  import { setTimeout as sleep } from "node:timers/promises";
  import { tracer } from "@trace/core";
  const log = tracer("app");
  async function signIn(owner, headers) {
    log.debug("anonymous");
    await sleep(2);
    if (owner.user === undefined && "user" in owner) throw new Error("the request has gained a property");
    if (headers["x-user"]) owner.user = { id: Number(headers["x-user"]), hash: "hunter2" };
    log.debug("signed in");
  }
  async function handle(name) {
    await sleep(2);
    log.info("handled");
    if (name.endsWith("fails")) throw new TypeError("no stock");
    return "ok";
  }
  ${service}
  await once(server.listen(0, "127.0.0.1"), "listening");
  await Promise.all(${JSON.stringify(requests)}.map(([path, headers]) =>
    fetch("http://127.0.0.1:" + server.address().port + path, { headers }).then((response) => response.text())));
  server.close();`;

/** The messages of each path, with the request's fields. */
async function run(service, requests, env) {
  const { stdout, stderr } = await runNode(program(service, requests), {
    flags: ["--import", "@trace/auto/register"],
    env: { TRACE_AUTO_DISABLE: "clients", ...env },
  });
  expect(stderr).toBe("");
  const byPath = {};
  for (const { span, fields } of jsonLines(stdout)) {
    const { path, message, user, tenant } = { ...span, ...fields };
    byPath[path] = [...(byPath[path] ?? []), [message, user, tenant].filter(Boolean).join(" ")];
  }
  return byPath;
}

describe.for(Object.entries(SERVICES))("on %s", ([, { path, service }]) => {
  const TRACE_AUTO_FIELDS = `user=${path}, tenant=req.headers.X-Tenant`;

  test("a user that authentication sets later is on the request's lines, and a filter sees it at once", async () => {
    const requests = [["/a", { "x-user": "42" }], ["/b", { "x-user": "7", "x-tenant": "acme" }], ["/c"]];
    expect(
      await run(service, requests, { TRACE_AUTO_FIELDS, TRACE_LOG: "info,[request{user=42}]=debug" }),
    ).toEqual({
      "/a": ["signed in 42", "handled 42", "request completed 42"],
      "/b": ["handled 7 acme", "request completed 7 acme"],
      "/c": ["handled", "request completed"],
    });
  });

  test("an ignored path has lines only when it fails, and then names its user", async () => {
    const requests = [["/health"], ["/health-fails", { "x-user": "7" }], ["/other"]];
    expect(await run(service, requests, { TRACE_AUTO_FIELDS, TRACE_AUTO_IGNORE: "/health*" })).toEqual({
      "/health-fails": ["request failed 7"],
      "/other": ["handled", "request completed"],
    });
  });
});

test("a filter on such a field shows one user's debug lines from an unchanged pino", async () => {
  const service = `import express from "express"; import pino from "pino";
    const logger = pino({ base: null, timestamp: false });
    const server = createServer(express().use((req, res) => {
      req.user = { id: req.headers["x-user"] };
      logger.debug("cart of " + req.user.id);
      res.end();
    }));`;
  const requests = ["7", "42"].map((id) => ["/", { "x-user": id, "x-request-id": `of-${id}` }]);
  const { stdout } = await runNode(program(service, requests), {
    flags: ["--import", "@trace/auto/register"],
    env: { TRACE_AUTO_FIELDS: "user=req.user.id", TRACE_LOG: "warn,[request{user=42}]=debug" },
  });
  expect(jsonLines(stdout).filter(({ msg }) => msg)).toEqual([
    { level: 20, msg: "cart of 42", requestId: "of-42", traceId: expect.any(String) },
  ]);
});
