import type { EventEmitter } from "node:events";
import type { ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import { currentSpan } from "@trace/core";
import { attempt } from "../attempt.ts";
import { attach, attachedTo } from "../request/owner.ts";
import type { RequestHead, RequestTracer } from "../request/request-tracer.ts";
import type { TracedRequest } from "../request/traced-request.ts";
import type { NodeRequest, NodeResponse } from "./message.ts";

/** Starts tracing a Node request and its response, or reuses the span of an outer `traceRequests`. */
export function traceNodeRequest<Request>(
  tracer: RequestTracer<Request>,
  request: Request,
  req: NodeRequest,
  res: NodeResponse,
  route?: string,
): TracedRequest | undefined {
  // An adapter or a test may pass objects that are only partly like Node's.
  return attempt(() => open(tracer, request, req, res, route));
}

function open<Request>(
  tracer: RequestTracer<Request>,
  request: Request,
  req: NodeRequest,
  res: NodeResponse,
  route: string | undefined,
): TracedRequest | undefined {
  const outer = attachedTo(req);
  if (outer !== undefined && (tracer.isDefault || !outer.isDefault)) {
    outer.routed(route);
    return outer;
  }
  const head: RequestHead = {
    method: req.method ?? "",
    // Express strips a router's mount path from `url`.
    url: (req as { originalUrl?: string }).originalUrl ?? req.url ?? "",
    route,
    response: res,
    header: (name) => req.headers[name],
    scheme: () => ("encrypted" in req.socket ? "https" : "http"),
    isHosted: false,
  };
  const traced = tracer.open(request, head, outer);
  if (traced === undefined) return undefined;
  if (tracer.echoHeader !== undefined && !res.headersSent) res.setHeader(tracer.echoHeader, traced.id);
  if (outer === undefined) {
    attach(req, traced);
    bindToSpan(traced, req, res as ServerResponse);
  }
  return traced;
}

/** Runs every listener of `req` and `res` in the span, and ends the span when the response is over. */
function bindToSpan(traced: TracedRequest, req: NodeRequest, res: ServerResponse): void {
  const emitRequest: EventEmitter["emit"] = req.emit;
  const emitResponse: EventEmitter["emit"] = res.emit;
  let source: Readable | undefined;

  req.emit = function emit(this: EventEmitter, ...args: EmitArgs): boolean {
    return emitInside(traced, this ?? req, emitRequest, args);
  };
  res.emit = function emit(this: EventEmitter, ...args: EmitArgs): boolean {
    const event = args[0];
    if (event === "pipe") source = args[1] as Readable;
    if (traced.ended || (event !== "finish" && event !== "close")) {
      return emitInside(traced, this ?? res, emitResponse, args);
    }
    // Decide now, before the listeners tear things down. HTTP/2 emits "finish" for a reset stream too.
    const sent = event === "finish" && res.writableEnded && !isDisconnected(req);
    // Fastify destroys the response without the error when the stream piped into it breaks.
    const error = sent ? undefined : (res.errored ?? source?.errored);
    try {
      return emitInside(traced, this ?? res, emitResponse, args);
    } finally {
      if (sent) traced.complete(res.statusCode);
      else if (error && error !== req.errored) traced.fail(error, statusSent(res));
      else traced.abort(statusSent(res));
    }
  };

  // Earlier middleware may have taken so long that the client has left.
  if (res.destroyed || isDisconnected(req)) traced.abort(statusSent(res));
  else if (res.socket === null) watchPipelined(traced, req.socket, res);
}

type EmitArgs = [event: string | symbol, ...args: unknown[]];

function emitInside(
  traced: TracedRequest,
  emitter: EventEmitter,
  emit: EventEmitter["emit"],
  args: EmitArgs,
): boolean {
  // Entering the span has a cost. Skip it for the many events that have no listener or are already in the
  // span.
  if (emitter.listenerCount(args[0]) === 0 || currentSpan() === traced.span) return emit.apply(emitter, args);
  return traced.run(() => emit.apply(emitter, args));
}

function isDisconnected(req: NodeRequest): boolean {
  if (req.httpVersionMajor === 2) return req.aborted;
  // `stream.pipeline` sets `socket` to null on a request that it destroys.
  const socket: NodeRequest["socket"] | null = req.socket;
  return Boolean(socket?.destroyed || socket?.errored);
}

/** The status code, if the headers have been sent. Before that it may be only the default. */
export function statusSent(res: NodeResponse): number | undefined {
  return res.headersSent ? res.statusCode : undefined;
}

/** The pipelined requests waiting on each connection. They share one listener, however many there are. */
const waiting = new WeakMap<EventEmitter, Set<TracedRequest>>();

/**
 * A pipelined response has no socket until its turn, so it gets no event if the client disconnects before
 * that.
 */
function watchPipelined(traced: TracedRequest, socket: EventEmitter, res: ServerResponse): void {
  const queue = waiting.get(socket) ?? startQueue(socket);
  queue.add(traced);
  res.once("socket", () => queue.delete(traced));
}

function startQueue(socket: EventEmitter): Set<TracedRequest> {
  const queue = new Set<TracedRequest>();
  waiting.set(socket, queue);
  socket.once("close", () => {
    for (const traced of queue) traced.abort(undefined);
  });
  return queue;
}
