import { type Instrumentation, query } from "@trace/instrument";
import { byClasses, type KnownClass } from "./classes.ts";
import { CLIENT_4, patchCommander, QUEUE_4 } from "./node-redis-4.ts";
import { describeCommand, describePipeline, errorAmong } from "./redis-commands.ts";

const FRESH = { freshPromise: true };

const CLIENT: KnownClass<object> = {
  methods: ["_executePipeline", "_executeMulti", "sendCommand", "SELECT"],
  patch(client, kit): void {
    kit.detach(client, "connect");
    kit.trace(client, "sendCommand", describeCommand, FRESH);
    kit.trace(client, "_executePipeline", describePipeline, FRESH);
    kit.trace(client, "_executeMulti", () => query("MULTI", { errorIn: errorAmong }), FRESH);
  },
};

const POOL: KnownClass<object> = {
  methods: ["execute", "idleClients", "tasksQueueLength"],
  patch: (pool, kit) => kit.bind(pool, "execute"),
};

const CLASSES = byClasses(CLIENT, POOL, CLIENT_4, QUEUE_4);

/** The client of node-redis 4 has the version 1, and before 4.1 another name. */
export const NODE_REDIS: Instrumentation<object> = {
  name: "@redis/client",
  otherNames: ["@node-redis/client"],
  versions: ">=1.0 <7",
  files: [
    "dist/lib/client/index.js",
    "dist/lib/client/pool.js",
    "dist/lib/client/commands-queue.js",
    "dist/lib/commander.js",
  ],
  target: "db::redis",
  ...CLASSES,
  patch(exports, kit): void {
    CLASSES.patch(exports, kit);
    patchCommander(exports, kit);
  },
};
