import type { IncomingMessage } from "node:http";
import type { Undo } from "@trace/instrument";
import { pathOf } from "../message/url.ts";
import type { NodeRequest } from "../node/message.ts";
import { requestId } from "../request/owner.ts";
import { RequestTracer } from "../request/request-tracer.ts";

/** That of `traceServers`, whose options say how an id is made. */
let active: RequestTracer<NodeRequest> | undefined;

export function identifyUpgradesWith(tracer: RequestTracer<NodeRequest>): Undo {
  active = tracer;
  return () => {
    if (active === tracer) active = undefined;
  };
}

/**
 * The fields that name the connection which `req` opens, such as a WebSocket. Such a request has no span of its own,
 * but its path and id are made as for any other. Call it once for each connection.
 */
export function identifyUpgrade(req: IncomingMessage): { path: string; requestId: string } {
  const tracer = active ?? new RequestTracer<NodeRequest>({});
  return {
    path: pathOf(req.url ?? ""),
    requestId: requestId(req) ?? tracer.idOf(req, { header: (name) => req.headers[name] }),
  };
}
