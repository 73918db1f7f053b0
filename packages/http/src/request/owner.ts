import type { TracedRequest } from "./traced-request.ts";

/** Registered, because each CommonJS entry point has its own copy of this module. */
const TRACED: unique symbol = Symbol.for("@trace/http/request");

interface Owner {
  [TRACED]?: TracedRequest;
  /** Where Fastify and Hono keep the request that they wrap. */
  readonly raw?: Owner;
}

/** Lets later middleware find `traced` from the framework's request. */
export function attach(request: object, traced: TracedRequest): void {
  (request as Owner)[TRACED] = traced;
}

export function attachedTo(request: object): TracedRequest | undefined {
  return (request as Owner)[TRACED] ?? (request as Owner).raw?.[TRACED];
}

/**
 * The id of a request that `traceRequests` has seen, whatever the filter lets through. It takes the request
 * of node:http, Express or Fastify, Hono's `c.req`, or a Fetch `Request`.
 */
export function requestId(request: object): string | undefined {
  return attachedTo(request)?.id;
}
