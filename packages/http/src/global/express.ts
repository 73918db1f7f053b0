// Express 4 and 5 are patched through the application object, so it does not matter how they were loaded.
import type { EventEmitter } from "node:events";
import type { Kit, Method } from "@trace/instrument";
import type { Request } from "express";
import { routerOf } from "../express/layers.ts";
import { watchRoute } from "../express/route.ts";
import { notePassed } from "../request/notes.ts";
import type { TracedRequest } from "../request/traced-request.ts";

/** Finds the route and the error of each request that goes to Express. */
export class ExpressWatcher {
  readonly #kit: Kit;
  readonly #servers = new WeakSet<object>();

  constructor(kit: Kit) {
    this.#kit = kit;
  }

  /** Call this before the server's listeners get the request. */
  before(server: EventEmitter, req: object, traced: TracedRequest): void {
    if (!this.#servers.has(server)) this.#patchIfExpress(server, server.listeners("request")[0]);
    if (this.#servers.has(server)) watchRoute(req as Request, (route) => traced.routed(route));
  }

  /** Call this after them. If the program calls Express from its own listener, only `req.app` reveals it. */
  after(server: EventEmitter, req: { readonly app?: unknown }): void {
    if (req.app !== undefined) this.#patchIfExpress(server, req.app);
  }

  #patchIfExpress(server: object, candidate: unknown): void {
    if (typeof candidate !== "function" || !("request" in candidate) || this.#servers.has(server)) return;
    const layer = routerOf(candidate)?.stack?.[0];
    if (layer === undefined) return;
    this.#servers.add(server);
    const prototype: object = Object.getPrototypeOf(layer);
    const [onRequest, onError] =
      "handle_request" in layer ? ["handle_request", "handle_error"] : ["handleRequest", "handleError"];
    this.#kit.patch(prototype, onRequest, noteRouteError);
    this.#kit.patch(prototype, onError, noteMiddlewareError);
  }
}

/**
 * Records an error as it leaves a route. The program's handlers never see the `next` that is wrapped here.
 */
function noteRouteError(method: Method, layer: { readonly route?: unknown }, args: unknown[]): unknown {
  const [req, res, next] = args;
  if (!layer.route) return method.apply(layer, args);
  return method.call(layer, req, res, (error: unknown) => {
    if (error && error !== "route" && error !== "router") notePassed(req as object, error);
    return (next as Method)(error);
  });
}

/** Records a middleware's error on its way to the error handlers. */
function noteMiddlewareError(method: Method, layer: object, args: unknown[]): unknown {
  notePassed(args[1] as object, args[0]);
  return method.apply(layer, args);
}
