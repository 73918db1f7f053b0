import { parentPort, workerData } from "node:worker_threads";
import { logVerbosity, Server, setLogVerbosity } from "@grpc/grpc-js";
import { aggregate } from "./server/aggregator.ts";
import { listen } from "./server/listen.ts";
import type { ThreadData } from "./thread.ts";

// The program of the server's thread. It posts its address once it listens, and throws if it cannot.

const { feed, address, settings } = workerData as ThreadData;

// The program gets one warning of a failure, from us.
setLogVerbosity(logVerbosity.NONE);
const server = new Server({ "grpc.enable_channelz": 0 });
const { definition, service } = aggregate(feed, settings);
server.addService(definition, service);
listen(server, address).then(
  (bound) => parentPort?.postMessage(bound),
  (error: unknown) =>
    queueMicrotask(() => {
      throw error; // Outside any promise, so that no --unhandled-rejections mode can hide it.
    }),
);
