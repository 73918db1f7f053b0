import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import { openExchange } from "../node/exchange.ts";
import type { RequestOptions } from "../request/options.ts";
import { attachedTo } from "../request/owner.ts";
import { RequestTracer } from "../request/request-tracer.ts";
import { runAs } from "../request/traced-request.ts";
import { watchRoute } from "./route.ts";

/**
 * Express middleware that runs each request in a span of its own. Put it first.
 *
 * @example
 * app.use(traceRequests());
 */
export function traceRequests(options: RequestOptions<Request> = {}): RequestHandler {
  const tracer = new RequestTracer(options);
  return (req, res, next) => {
    const traced = openExchange(tracer, req, req, res);
    if (traced !== undefined) watchRoute(req, (route) => traced.routed(route));
    runAs(traced, () => next());
  };
}

/**
 * Error middleware that gives a failed request's span and event the error itself, and passes it on. Express
 * shows errors only to what comes later, so put it after the routes and before your own error handlers.
 */
export function traceErrors(): ErrorRequestHandler {
  return (error, req, _res, next) => {
    attachedTo(req)?.caught(error);
    next(error);
  };
}
