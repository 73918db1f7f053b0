import { join } from "node:path";
import { Server, ServerCredentials, status } from "@grpc/grpc-js";
import { instrumentService, Temporality } from "@trace/console-api";
import { onTestFinished } from "vitest";
import { tempDirectory } from "../support/process.ts";

export { MALFORMED, op, resource, task, update } from "../../packages/console/src/fixtures/updates.ts";

export const socketAddress = () => `unix:${join(tempDirectory(), "debugger.sock")}`;

/**
 * A real gRPC server that says what the test tells it to. It greets each client with `snapshot`, if there is one.
 * `details` holds the answers to WatchTaskDetails by id, and `handlers` replace whole calls.
 */
export async function scriptedServer(snapshot, { address = "127.0.0.1:0", details = {}, handlers } = {}) {
  const streams = { updates: new Set(), state: new Set(), details: new Set() };
  const commands = [];
  const subscribe = (set, call, greeting) => {
    set.add(call.on("cancelled", () => set.delete(call)));
    if (greeting) call.write(greeting);
  };
  const broadcast = (set, message) => {
    for (const call of set) call.write(message);
  };
  const command = (name, temporality) => (_call, done) => {
    commands.push(name);
    broadcast(streams.state, { temporality });
    done(null, {});
  };

  const server = new Server();
  server.addService(instrumentService, {
    watchUpdates: (call) => subscribe(streams.updates, call, snapshot),
    watchState: (call) => subscribe(streams.state, call, { temporality: Temporality.LIVE }),
    watchTaskDetails(call) {
      const answer = details[call.request.id.id];
      if (answer) subscribe(streams.details, call, answer);
      else call.emit("error", { code: status.NOT_FOUND });
    },
    pause: command("pause", Temporality.PAUSED),
    resume: command("resume", Temporality.LIVE),
    ...handlers,
  });
  const port = await new Promise((resolve, reject) =>
    server.bindAsync(address, ServerCredentials.createInsecure(), (error, bound) =>
      error ? reject(error) : resolve(bound),
    ),
  );
  const stop = () => server.forceShutdown();
  onTestFinished(stop);
  return {
    address: address.replace(/:0$/, `:${port}`),
    commands,
    streams,
    stop,
    send: (message) => broadcast(streams.updates, message),
    sendState: (temporality) => broadcast(streams.state, { temporality }),
  };
}
