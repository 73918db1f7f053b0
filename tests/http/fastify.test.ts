import { createServer } from "node:http";
import { tracer } from "@trace/core";
import { traceRequests } from "@trace/http/fastify";
import { traceRequests as traceListener } from "@trace/http/node";
import Fastify from "fastify";
import { expect, test } from "vitest";
import { listen, record } from "./harness.ts";

const log = tracer("shop");
const HOOKS = [
  "onRequest",
  "preParsing",
  "preValidation",
  "preHandler",
  "preSerialization",
  "onSend",
  "onResponse",
];

test("every hook runs in the span, which has the route with its prefix from the start", async () => {
  const { events, requests } = record();
  const app = Fastify().register(traceRequests);
  const api = async (scope) => {
    for (const name of HOOKS) scope.addHook(name, async () => log.info(name));
    scope.post("/orders/:id", async () => ({}));
  };
  await app.register(api, { prefix: "/v1" }).ready();
  await fetch(`${await listen(app.server)}/v1/orders/7`, { method: "POST", body: "text" });
  const [span] = await requests();
  expect(events.filter(({ parent }) => parent === span).map(({ message }) => message)).toEqual([
    ...HOOKS,
    "request completed",
  ]);
  expect(span.fields.route).toBe("/v1/orders/:id");
});

test("an injected request is traced, can keep Fastify's id, and is no failure when it is invalid", async () => {
  const { requests } = record();
  const app = Fastify().register(traceRequests, { generateRequestId: (request) => request.id });
  app.get("/", { schema: { querystring: { type: "object", required: ["page"] } } }, async () => "ok");
  await app.inject("/");
  const [{ fields, failure }] = await requests();
  expect([fields.requestId, fields.status, fields.aborted, failure]).toEqual([
    "req-1",
    400,
    undefined,
    undefined,
  ]);
});

test("wrong options stop the application from starting", async () => {
  await expect(Fastify().register(traceRequests, { level: "loud" }).ready()).rejects.toThrow("loud");
});

test("with its listener wrapped too, a malformed URL has a span, and a route still has only one", async () => {
  const { requests } = record();
  const app = Fastify({ serverFactory: (listener) => createServer(traceListener(listener)) });
  await app
    .register(traceRequests)
    .get("/orders/:id", async () => "ok")
    .ready();
  const origin = await listen(app.server);
  for (const id of ["%zz", "7"]) await fetch(`${origin}/orders/${id}`);
  expect((await requests(2)).map(({ fields }) => [fields.status, fields.route])).toEqual([
    [400, undefined],
    [200, "/orders/:id"],
  ]);
});
