import { once } from "node:events";
import { createServer, get, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { spawn } from "@trace/console-subscriber";

export async function heartbeat(signal: AbortSignal): Promise<void> {
  while (!signal.aborted) await sleep(200);
}

async function placeOrders(port: number, signal: AbortSignal): Promise<void> {
  for (let order = 1; !signal.aborted; order++) {
    const request = get({ host: "127.0.0.1", port, path: `/orders/${order}`, agent: false });
    const [response] = (await once(request, "response")) as [IncomingMessage];
    await text(response);
    await sleep(400);
  }
}

/** An HTTP server, each of whose requests is a task, and a customer who keeps it in work. */
export async function serveOrders(signal: AbortSignal): Promise<void> {
  const server = createServer(async (_request, response) => {
    await sleep(30);
    response.end("shipped");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await spawn("customer", () => placeOrders(port, signal));
  server.close();
}
