import {
  connectionWait,
  type Instrumentation,
  type Kit,
  maskSql,
  type Operation,
  query,
  type Work,
} from "@trace/instrument";
import { byClasses, type KnownClass } from "./classes.ts";

/** What `query` takes in place of a string. One with `submit`, such as a cursor or a stream, is also its own result. */
interface Config {
  readonly text?: unknown;
  readonly name?: unknown;
  readonly cursor?: Config;
  readonly submit?: unknown;
  readonly callback?: unknown;
}

const CLIENT: KnownClass<object> = {
  methods: ["query", "_pulseQueryQueue", "escapeLiteral"],
  patch(client, kit): void {
    kit.detach(client, "connect");
    kit.bind(client, "end");
    const plain = ([config]: unknown[]): Work | undefined =>
      isSubmittable(config) ? undefined : describe(config);
    kit.trace(client, "query", plain, { freshPromise: true });
    kit.patch(client, "query", (method, self, args) => {
      const config: Config = Object(args[0]);
      const { callback } = config;
      if (isSubmittable(config)) {
        const work = describe(config);
        if (work) followSubmittable(config, kit.start(work), kit);
      } else if (typeof callback === "function" && !args.some((arg) => typeof arg === "function")) {
        // Pass it as an argument, where `trace` looks. pg writes that to the config, so give it a copy.
        const copy: Config = Object.create(
          Object.getPrototypeOf(config),
          Object.getOwnPropertyDescriptors(config),
        );
        return method.call(self, copy, args[1], callback);
      }
      return method.apply(self, args);
    });
  },
};

const POOL: KnownClass<{ readonly idleCount: number; readonly waitingCount: number }> = {
  methods: ["newClient", "_pulseQueue", "connect"],
  patch(pool, kit): void {
    // These run for whichever request frees a connection, and serve another.
    for (const name of ["newClient", "_pulseQueue", "_remove"]) kit.detach(pool, name);
    kit.bind(pool, "connect");
    kit.bind(pool, "end");
    const wait = (_: unknown, { idleCount, waitingCount }: typeof pool): Work | undefined =>
      idleCount > waitingCount ? undefined : connectionWait();
    kit.trace(pool, "connect", wait, { freshPromise: true });
  },
};

export const PG: Instrumentation = {
  name: "pg",
  versions: ">=8.0 <9",
  files: ["lib/index.js"],
  target: "db::pg",
  ...byClasses(CLIENT, POOL),
};

/** Returns nothing for invalid arguments, which pg will report. */
function describe(given: unknown): Work | undefined {
  const config: Config = Object(given);
  const text = typeof given === "string" ? given : (config.text ?? config.cursor?.text ?? config.name);
  // A cursor goes at the program's pace.
  const slowMs = "_getRows" in (config.cursor ?? config) ? Infinity : undefined;
  return typeof text === "string" ? query(maskSql(text, "postgres"), { slowMs }) : undefined;
}

function isSubmittable(config: unknown): boolean {
  return typeof Object(config).submit === "function";
}

/** The client calls these methods as the server answers. A cursor emits no error unless someone listens. */
function followSubmittable(config: Config, operation: Operation, kit: Kit): void {
  operation.observe(config, "handleError", (error: unknown) => operation.fail(error));
  operation.observe(config, "handleReadyForQuery", () => operation.complete());
  for (const name of ["submit", "emit", "handleDataRow", "handleCopyData"]) operation.observe(config, name);
  const cursor = config.cursor ?? config;
  if (!("_getRows" in cursor)) return;
  for (const name of ["read", "close"]) kit.bind(Object.getPrototypeOf(cursor), name);
  // Closing a cursor that has not been submitted sends nothing, so there is no answer to wait for.
  operation.observe(cursor, "close", () => Reflect.get(cursor, "connection") || operation.abort());
}
