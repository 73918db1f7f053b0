import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2";

/** A request of node:http, node:https, or the compatibility API of node:http2. */
export type NodeRequest = IncomingMessage | Http2ServerRequest;

/** The response to a `NodeRequest`. */
export type NodeResponse = ServerResponse | Http2ServerResponse;
