// node-redis 4. Its client sends commands through a private method, so they are traced as they enter its queue.
import { warnOnce } from "@trace/core/options";
import { type Kit, query, type Work } from "@trace/instrument";
import type { KnownClass } from "./classes.ts";
import { describeCommand, describePipeline, errorAmong, isGreeting, redisCommand } from "./redis-commands.ts";

interface Client {
  readonly isOpen?: boolean;
  readonly isReady?: boolean;
  readonly options?: { readonly disableOfflineQueue?: boolean };
}

const FRESH = { freshPromise: true };

/** The kits that have found a queue. It is not an emitter, so in a bundle there is no way to it. */
const haveQueue = new WeakSet<Kit>();

export const QUEUE_4: KnownClass<object> = {
  methods: ["addCommand", "getCommandToSend", "flushWaitingForReply"],
  patch(queue, kit): void {
    haveQueue.add(kit);
    kit.trace(queue, "addCommand", describeQueued, FRESH);
  },
};

export const CLIENT_4: KnownClass<Client> = {
  methods: ["multiExecutor", "executeIsolated", "sendCommand"],
  patch(client, kit): void {
    kit.detach(client, "connect");
    kit.patch(client, "connect", (connect, self, args) => {
      if (!haveQueue.has(kit))
        warnOnce("@trace/auto: redis 4 is inside a bundle, so it is not traced; mark it as external");
      return connect.apply(self, args);
    });
    kit.trace(client, "multiExecutor", describeMulti, FRESH);
    kit.trace(
      client,
      "sendCommand",
      (args, self) => (refuses(self) ? describeCommand(args) : undefined),
      FRESH,
    );
  },
};

/** A command that the client refuses never enters the queue. Each command's method calls an `executor`. */
export function patchCommander(commander: object, kit: Kit): void {
  const describe = ([, args, name = "?"]: unknown[], client: Client): Work | undefined => {
    if (!refuses(client)) return undefined;
    const [key] = args as unknown[];
    return redisCommand(name, typeof key === "string" ? (args as unknown[]) : []);
  };
  kit.patch(commander, "attachCommands", (attach, self, args) => {
    kit.trace(args[0] as Client, "executor", describe);
    return attach.apply(self, args);
  });
}

/** The commands of a transaction or a pipeline have one span together. The client's own go to the front of the queue. */
function describeQueued([words, options]: unknown[]): Work | undefined {
  if ("chainId" in Object(options)) return undefined;
  const isOwn = Object(options).asap && Array.isArray(words) && isGreeting(words[0], words.slice(1));
  return isOwn ? undefined : describeCommand([words]);
}

function refuses({ isOpen, isReady, options }: Client): boolean {
  return isOpen === false || (isReady === false && options?.disableOfflineQueue === true);
}

/** A transaction has an id as its last argument, and the reply to its EXEC comes last. */
function describeMulti(args: unknown[]): Work {
  if (typeof args.at(-1) !== "symbol") return describePipeline(args);
  return query("MULTI", { errorIn: (replies) => errorAmong((replies as unknown[]).at(-1)) });
}
