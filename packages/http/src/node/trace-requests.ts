import type { IncomingMessage, ServerResponse } from "node:http";
import { watchCall, wrapFunction } from "@trace/core";
import { checkValue, FUNCTION } from "@trace/core/options";
import type { RequestOptions } from "../request/options.ts";
import { RequestTracer } from "../request/request-tracer.ts";
import { runInRequest } from "../request/traced-request.ts";
import type { NodeRequest, NodeResponse } from "./message.ts";
import { statusSent, traceNodeRequest } from "./trace-node-request.ts";

/**
 * Wraps a listener of node:http, node:https or node:http2, so that each request runs in its own span and logs
 * one event when it ends. An error that the listener throws or rejects with is logged and passed on. The
 * wrapper keeps the listener's name, length and properties.
 *
 * @example
 * createServer(traceRequests((req, res) => res.end("hello")));
 */
export function traceRequests<
  Req extends NodeRequest = IncomingMessage,
  Res extends NodeResponse = ServerResponse,
>(
  listener: (req: Req, res: Res) => unknown,
  options: RequestOptions<Req> = {},
): (req: Req, res: Res) => unknown {
  checkValue("traceRequests", "the listener", listener, FUNCTION);
  const tracer = new RequestTracer(options);

  function serve(inner: (...args: unknown[]) => unknown, self: unknown, args: unknown[]): unknown {
    const [req, res] = args as [Req, Res];
    const traced = traceNodeRequest(tracer, req, req, res);
    if (traced === undefined) return runInRequest(traced, () => Reflect.apply(inner, self, args));
    const failed = (error: unknown): void => traced.fail(error, statusSent(res));
    return traced.run(() => watchCall(inner, self, args, () => {}, failed));
  }

  const wrapped = wrapFunction(listener, serve);
  const { handle } = listener as { handle?: unknown };
  if (typeof handle !== "function") return wrapped;
  // Code that recognizes an Express or Connect app calls `app.handle`, not the app itself.
  const tracedHandle = wrapFunction(handle, serve);
  return new Proxy(wrapped, {
    get(app, key): unknown {
      const value: unknown = Reflect.get(app, key);
      return value === handle ? tracedHandle : value;
    },
  });
}
