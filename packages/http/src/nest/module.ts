// Nest is never imported, only described by interfaces, so that this works with both its CommonJS and ESM
// versions.
import type { EventEmitter } from "node:events";
import { patchMethod } from "@trace/instrument";
import type { Request } from "express";
import { attempt } from "../attempt.ts";
import { watchRoute } from "../express/route.ts";
import type { NodeRequest, NodeResponse } from "../node/message.ts";
import { traceNodeRequest } from "../node/trace-node-request.ts";
import { noteError, noteRoute } from "../request/notes.ts";
import type { RequestOptions } from "../request/options.ts";
import { RequestTracer } from "../request/request-tracer.ts";
import { runInRequest } from "../request/traced-request.ts";

/** A Nest dynamic module, as {@link traceRequests} returns it. */
export interface NestModule {
  readonly module: new () => object;
  readonly providers: { readonly provide: string; readonly useValue: unknown }[];
}

interface Adapter {
  getType(): string;
  getHttpServer(): EventEmitter;
}

interface Observer {
  next(value: unknown): void;
  error(error: unknown): void;
  complete(): void;
}

interface Observable {
  subscribe(observer: Observer): unknown;
}

/**
 * A Nest module that runs each request in its own span, and logs one event when it ends. It works on Express
 * and on Fastify, and records the error that a handler or a pipe throws.
 *
 * @example
 * Module({ imports: [traceRequests()] });
 */
export function traceRequests(options: RequestOptions<NodeRequest> = {}): NestModule {
  const tracer = new RequestTracer(options);
  class TraceModule {
    configure(consumer: { getHttpAdapter(): Adapter }): void {
      traceServer(tracer, consumer.getHttpAdapter());
    }
  }
  return { module: TraceModule, providers: [{ provide: "APP_INTERCEPTOR", useValue: { intercept } }] };
}

/** Wraps the server's `emit`, because middleware would run only after Nest's body parser. */
function traceServer(tracer: RequestTracer<NodeRequest>, adapter: Adapter): void {
  const server = adapter.getHttpServer();
  const isExpress = adapter.getType() === "express";
  patchMethod(server, "emit", (emit, self, args) => {
    const [event, req, res] = args as [unknown, NodeRequest, NodeResponse];
    if (event !== "request") return emit.apply(self, args);
    const traced = traceNodeRequest(tracer, req, req, res);
    if (traced && isExpress) attempt(() => watchRoute(req as Request, (route) => traced.routed(route)));
    return runInRequest(traced, () => emit.apply(self, args));
  });
}

/** Records what a handler or a pipe throws, and passes it on to the application's exception filters. */
function intercept(
  context: { getArgByIndex(index: number): unknown },
  next: { handle(): Observable },
): Observable {
  const request = context.getArgByIndex(0) as
    | { readonly routeOptions?: { readonly url?: unknown } }
    | undefined;
  noteRoute(request, request?.routeOptions?.url);
  const source = next.handle();
  const Class = source.constructor as new (subscribe: (observer: Observer) => unknown) => Observable;
  return new Class((observer) =>
    source.subscribe({
      next: (value) => observer.next(value),
      complete: () => observer.complete(),
      error(error): void {
        noteError(request, error);
        observer.error(error);
      },
    }),
  );
}
