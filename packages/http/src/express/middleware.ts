import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import { traceNodeRequest } from "../node/trace-node-request.ts";
import { notePassed } from "../request/notes.ts";
import type { RequestOptions } from "../request/options.ts";
import { RequestTracer } from "../request/request-tracer.ts";
import { runInRequest } from "../request/traced-request.ts";
import { watchRoute } from "./route.ts";

/**
 * Express middleware that runs each request in its own span, and logs one event when it ends. Add it first,
 * and add {@link traceErrors} to log errors too. It works with Express 4 and 5.
 *
 * @example
 * app.use(traceRequests());
 */
export function traceRequests(options: RequestOptions<Request> = {}): RequestHandler {
  const tracer = new RequestTracer(options);
  return (req, res, next) => {
    const traced = traceNodeRequest(tracer, req, req, res);
    if (traced !== undefined) watchRoute(req, (route) => traced.routed(route));
    runInRequest(traced, () => next());
  };
}

/**
 * Error middleware that records the error on the request's span and event, and passes it on. Express shows
 * errors only to later middleware, so add it after the routes and before your own error handlers. Without it
 * a 5xx is still a failure, but the error is not logged.
 *
 * @example
 * app.use(traceRequests());
 * app.get("/orders/:id", readOrder);
 * app.use(traceErrors());
 */
export function traceErrors(): ErrorRequestHandler {
  return (error, req, _res, next) => {
    notePassed(req, error);
    next(error);
  };
}
