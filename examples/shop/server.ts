import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { tracer } from "@trace/core";
import { checkout } from "./orders.ts";

const log = tracer("shop::http");

let lastId = 0;

function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const query = new URL(request.url ?? "/", "http://localhost").searchParams;
  return log.inSpan("request", { id: ++lastId }, async () => {
    try {
      const total = await checkout(query.get("user") ?? "", query.getAll("item"));
      response.end(JSON.stringify({ total }));
    } catch (error) {
      log.error("checkout failed", { error });
      response.writeHead(400).end();
    }
  });
}

/** Starts the shop on a free loopback port. */
export async function startShop(): Promise<{ readonly url: string; close(): void }> {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close(),
  };
}
