import { Caller, type Instrumentation, type Kit, type Operation } from "@trace/instrument";
import { byClasses, type KnownClass } from "./classes.ts";
import { isGreeting, redisCommand } from "./redis-commands.ts";

/** Its promise has handlers of the library's, or none, so it is left alone. `resolve` and `reject` are watched. */
interface Command {
  readonly name: string;
  readonly args: readonly unknown[];
}

/** Who added each command to a pipeline. With `enableAutoPipelining`, another request sends it. */
const callers = new WeakMap<object, Caller>();
/** A command is sent again after it waited for the connection, and by a cluster to one of its nodes. */
const operations = new WeakMap<object, Operation | undefined>();

/** `Redis` and `Cluster`. */
const CLIENT: KnownClass<{ readonly status?: string }> = {
  methods: ["sendCommand", "defineCommand", "duplicate"],
  patch(client, kit): void {
    kit.detach(client, "connect");
    kit.bind(client, "delayUntilReady");
    kit.patch(client, "sendCommand", (send, self, args) => {
      const command = args[0] as Command;
      const isOwn = self.status === "connect" && isGreeting(command.name, command.args);
      if (operations.get(command)?.ended !== false && !isOwn) {
        const start = (): Operation | undefined => follow(command, kit);
        operations.set(command, callers.get(command)?.run(start) ?? start());
      }
      return send.apply(self, args);
    });
    kit.patch(client, "pipeline", (create, self, args) => {
      const pipeline = create.apply(self, args);
      kit.patch(Object.getPrototypeOf(pipeline), "sendCommand", (add, queue, added) => {
        callers.set(added[0] as object, new Caller());
        return add.apply(queue, added);
      });
      return pipeline;
    });
  },
};

export const IOREDIS: Instrumentation = {
  name: "ioredis",
  versions: ">=4.0 <7",
  files: ["built/Redis.js", "built/redis.js", "built/redis/index.js", "built/cluster/index.js"],
  target: "db::redis",
  ...byClasses(CLIENT),
};

function follow(command: Command, kit: Kit): Operation | undefined {
  const work = redisCommand(command.name, command.args);
  if (work === undefined) return undefined;
  const operation = kit.start(work);
  operation.observe(command, "resolve", (reply: unknown) => operation.settle(reply));
  operation.observe(command, "reject", (error: unknown) => operation.fail(error));
  return operation;
}
