// A Fastify shop that calls a node:http price service. Midway, an operator turns on debug events for one order.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tracer } from "@trace/core";
import { init } from "@trace/fmt";
import { requestId, tracedFetch } from "@trace/http";
import { filterHandler, traceRequests } from "@trace/http/fastify";
import { traceRequests as traceListener } from "@trace/http/node";
import { EnvFilter, reloadable } from "@trace/subscriber";
import Fastify, { type FastifyReply, type FastifyRequest } from "fastify";

const filter = reloadable(EnvFilter.fromEnv());
init({ filter });

const prices = createServer(traceListener((_req, res) => res.end("1250"), { target: "prices" }));
await once(prices.listen(0, "127.0.0.1"), "listening");
const pricesUrl = `http://127.0.0.1:${(prices.address() as AddressInfo).port}`;

const log = tracer("shop");
const call = tracedFetch();
const adminToken = `Bearer ${crypto.randomUUID()}`;

async function requireAdmin(request: FastifyRequest, reply: FastifyReply): Promise<void> {
  if (request.headers.authorization !== adminToken) await reply.code(401).send();
}

const shop = Fastify();
await shop.register(traceRequests, { generateRequestId: (request) => request.id });
shop.all("/admin/filter", { onRequest: requireAdmin }, filterHandler(filter));
shop.get<{ Params: { id: string } }>("/orders/:id", async (request) => {
  const headers = { "x-request-id": requestId(request) ?? "" };
  const response = await call(`${pricesUrl}/price?key=secret`, { headers });
  const cents = Number(await response.text());
  log.debug("priced", { cents });
  return { order: request.params.id, cents };
});
const origin = await shop.listen({ port: 0, host: "127.0.0.1" });

await fetch(`${origin}/orders/7`);
await fetch(`${origin}/admin/filter`, {
  method: "PUT",
  headers: { authorization: adminToken },
  body: 'info,[request{path="/orders/8"}]=debug',
});
await fetch(`${origin}/orders/8`);

await shop.close();
prices.close();
