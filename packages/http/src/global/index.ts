/**
 * Tracing for every server and client in the process, which `@trace/auto` turns on. An instrumentation of a web
 * framework reports to it with {@link noteRoute} and {@link noteError}.
 * @module
 */
export { withoutCallTokens } from "../client/secrets.ts";
export { watchHono } from "../hono/watch.ts";
export { watchKoa } from "../koa/watch.ts";
export { noteContext, noteError, noteRoute } from "../request/notes.ts";
export { type ClientsOptions, traceClients } from "./clients.ts";
export { onChannel, patchMethod, type Undo, undoAll } from "./moved.ts";
export { checkPaths, type ServersOptions } from "./server-options.ts";
export { traceServers } from "./servers.ts";
export { identifyUpgrade } from "./upgrades.ts";
