import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { EventEmitter } from "node:events";
import type { IncomingMessage } from "node:http";
import type { IncomingHttpHeaders } from "node:http2";
import type { Hooks } from "./hooks.ts";
import type { Tasks } from "./tasks.ts";

/** Makes a task of each incoming HTTP request, until its response closes. Returns a function that stops that. */
export function trackRequests(tasks: Tasks, hooks: Hooks): () => void {
  const begin = (target: string, method: unknown, url: unknown, response: EventEmitter): void => {
    // The query is left out, since it may hold a secret.
    const name = `${method} ${String(url ?? "").split("?", 1)[0]}`;
    const task = tasks.start("request", { name, target, location: undefined, fields: {} });
    if (task === undefined) return;
    response.on("close", () => tasks.end(task));
    hooks.handOver(task);
  };

  const listeners = Object.entries({
    "http.server.request.start": (message: unknown): void => {
      const { request, response } = message as { request: IncomingMessage; response: EventEmitter };
      begin("node:http", request.method, request.url, response);
    },
    "http2.server.stream.start": (message: unknown): void => {
      const { headers, stream } = message as { headers: IncomingHttpHeaders; stream: EventEmitter };
      begin("node:http2", headers[":method"], headers[":path"], stream);
    },
  });
  for (const [channel, listener] of listeners) subscribe(channel, listener);
  return () => {
    for (const [channel, listener] of listeners) unsubscribe(channel, listener);
  };
}
