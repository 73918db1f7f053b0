import { type Instrumentation, query, type Work } from "@trace/instrument";
import { byClasses, type KnownClass } from "./classes.ts";
import { errorAmong, redisCommand, statementOf } from "./redis-commands.ts";

const MAX_SHOWN = 8;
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

export const NODE_REDIS: Instrumentation = {
  name: "@redis/client",
  versions: ">=5.0 <7",
  files: ["dist/lib/client/index.js", "dist/lib/client/pool.js"],
  target: "db::redis",
  ...byClasses(CLIENT, POOL),
};

function describeCommand([words]: unknown[]): Work | undefined {
  return Array.isArray(words) ? redisCommand(words[0], words.slice(1)) : undefined;
}

/** A pipeline is answered as a whole, so it has one span: `SET a ?; GET b`. */
function describePipeline([given]: unknown[]): Work {
  const commands = given as readonly { readonly args: readonly unknown[] }[];
  const shown = commands.slice(0, MAX_SHOWN).map(({ args }) => statementOf(args[0], args.slice(1)));
  return query([...shown, ...(commands.length > MAX_SHOWN ? ["…"] : [])].join("; "));
}
