import { AsyncLocalStorage } from "node:async_hooks";
import Fastify from "fastify";
import { type OrderRoute, ROUTE, readOrder, type Service } from "./service.ts";

/** The same service with no logging at all: the ceiling. With `context`, the ceiling for anything that has spans. */
export function create(_path: string, variant: string): Service {
  const app = Fastify();
  const storage = new AsyncLocalStorage();
  if (variant === "context") app.addHook("onRequest", (request, _reply, done) => storage.run(request, done));
  app.get<OrderRoute>(ROUTE, async (request) => readOrder(request.params.id));
  return { app, flush: () => {} };
}
