import Fastify from "fastify";
import { type OrderRoute, ROUTE, readOrder, type Service } from "./service.ts";

/** The same service with no logging at all: the ceiling. */
export function create(): Service {
  const app = Fastify();
  app.get<OrderRoute>(ROUTE, async (request) => readOrder(request.params.id));
  return { app, flush: () => {} };
}
