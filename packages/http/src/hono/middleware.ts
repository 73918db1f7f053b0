import type { Context, MiddlewareHandler } from "hono";
import { matchedRoutes } from "hono/route";
import { attempt } from "../attempt.ts";
import { traceHandlerCall } from "../fetch/call.ts";
import type { RequestOptions } from "../request/options.ts";
import { attach } from "../request/owner.ts";
import { RequestTracer } from "../request/request-tracer.ts";
import { NO_RESPONSE, routeFrom } from "./route.ts";

/**
 * Hono middleware that runs each request in its own span, and logs one event when it ends. Add it first. It
 * works with Hono 4.8 or later, on any runtime.
 *
 * @example
 * app.use(traceRequests());
 */
export function traceRequests(options: RequestOptions<Context> = {}): MiddlewareHandler {
  const tracer = new RequestTracer(options);
  return async (c, next) => {
    const call = { subject: c, request: c.req.raw, env: c.env, route: routeOf(c, c.req.routeIndex + 1) };
    const response = await traceHandlerCall(tracer, call, async (traced) => {
      // Middleware such as `bodyLimit` replaces the raw request.
      if (traced !== undefined) attach(c.req, traced);
      await next();
      traced?.routed(routeOf(c, c.req.routeIndex));
      if (c.error !== undefined) traced?.caught(c.error);
      // Hono throws once this middleware has returned, which would be too late for the span.
      if (!c.finalized) traced?.fail(new Error(NO_RESPONSE));
      return c.finalized ? c.res : undefined;
    });
    if (response !== undefined && response !== c.res) c.res = response;
  };
}

function routeOf(c: Context, index: number): string | undefined {
  return attempt(() => routeFrom(matchedRoutes(c), index));
}
