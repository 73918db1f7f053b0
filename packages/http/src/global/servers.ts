import { EventEmitter } from "node:events";
import type * as Net from "node:net";
import { applyInstrumentations, type Instrumentation, type Kit, type Undo, undoAll } from "@trace/instrument";
import type { FastifyInstance } from "fastify";
import { attempt } from "../attempt.ts";
import type { NodeRequest, NodeResponse } from "../node/message.ts";
import { statusSent, traceNodeRequest } from "../node/trace-node-request.ts";
import { noteContext, noteError, noteRoute } from "../request/notes.ts";
import { RequestTracer } from "../request/request-tracer.ts";
import { runInRequest } from "../request/traced-request.ts";
import { ExpressWatcher } from "./express.ts";
import { gateRequests, type ServersOptions, splitOptions } from "./server-options.ts";
import { identifyUpgradesWith } from "./upgrades.ts";

/**
 * Runs each request of every node:http, node:https and node:http2 server in a span, and records routes and errors for
 * Express and Fastify. `onRequest` is called before the server's listeners.
 */
export function traceServers(
  options: ServersOptions,
  onRequest: (req: NodeRequest, res: NodeResponse) => void,
): Undo {
  const { rest, paths } = splitOptions("autoInstrument: servers", options);
  const tracer = new RequestTracer(rest, paths);
  // Every kind of server extends `net.Server`. Node's diagnostics channel for requests is not enough: it cannot run the
  // listeners in a context, and node:http2 has none.
  const servers: Instrumentation<typeof Net> = {
    name: "node:net",
    patch({ Server }, kit): Undo {
      const express = new ExpressWatcher(kit);
      kit.subscribe("fastify.initialization", watchFastify);
      for (const name of (["http", "https"] as const).filter(mayBeLoaded))
        goInside(process.getBuiltinModule(name).Server.prototype, Server.prototype, kit);

      kit.patch(Server.prototype, "emit", (method, server, args) => {
        const emit = (): unknown => method.apply(server, args);
        if (!isRequest(args)) return emit();
        const [, req, res] = args;
        tracer.isExported = !("__wrapped" in server.emit);
        const traced = traceNodeRequest(tracer, req, req, res);
        if (traced === undefined) return runInRequest(undefined, emit);
        attempt(() => express.before(server, req, traced));
        attempt(() => onRequest(req, res));
        try {
          return traced.run(emit);
        } catch (error) {
          traced.fail(error, statusSent(res));
          throw error;
        } finally {
          attempt(() => express.after(server, req as object));
        }
      });
      return identifyUpgradesWith(tracer);
    },
  };
  return undoAll([applyInstrumentations([servers]), gateRequests(paths)]);
}

/** Nobody has patched a module that is not loaded, and node:https is slow to load. Only Node has the list. */
function mayBeLoaded(name: string): boolean {
  const { moduleLoadList } = process as { moduleLoadList?: string[] };
  return !moduleLoadList?.length || moduleLoadList.includes(`NativeModule ${name}`);
}

function isRequest(args: unknown[]): args is [string, NodeRequest, NodeResponse] {
  const [event, req, res] = args as [unknown, NodeRequest | undefined, unknown];
  const isAnswered = event === "request" || event === "checkContinue" || event === "checkExpectation";
  return isAnswered && Boolean(req?.httpVersion && res);
}

/**
 * A tracer that loaded first has wrapped the `emit` that `prototype` inherited then, and so skips ours on `base`. It
 * also has to run outside ours, so that our span continues its trace. So it is given a stand-in for the server, whose
 * one listener passes the request on to ours.
 */
function goInside(prototype: EventEmitter, base: EventEmitter, kit: Kit): void {
  if (!Object.hasOwn(prototype, "emit")) return;
  kit.patch(prototype, "emit", (emit, server, args) => {
    if (!isRequest(args) || server.listenerCount(args[0]) === 0) return emit.apply(server, args);
    const standIn: EventEmitter = Object.create(server);
    Reflect.apply(EventEmitter, standIn, []);
    standIn.on(args[0], (...passed) => base.emit.call(server, args[0], ...passed));
    return emit.apply(standIn, args);
  });
}

function watchFastify({ fastify }: { readonly fastify: FastifyInstance }): void {
  fastify.addHook("onRequest", (request, _reply, done) => {
    noteContext(request, request);
    noteRoute(request, request.routeOptions?.url);
    done();
  });
  fastify.addHook("onError", (request, _reply, error, done) => {
    noteError(request, error);
    done();
  });
}
