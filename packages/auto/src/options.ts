import { ANY, BOOLEAN, FUNCTION, oneOf, type Rule, type Rules } from "@trace/core/options";
import type { ClientsOptions, ServersOptions } from "@trace/http/global";
import type { ApplyOptions, Instrumentation } from "@trace/instrument";

/** The values of the option `logs`. */
export const LOG_MODES = ["tag", "adopt", "off"] as const;

/** The options of {@link autoInstrument}. Every part is on unless it is set to `false`. */
export interface AutoOptions {
  /**
   * Trace incoming requests. An object gives the options of `traceRequests`, such as `ignore`.
   * @default true
   */
  readonly servers?: boolean | ServersOptions | undefined;
  /**
   * Trace outgoing requests. An object gives `propagateTo`, and `target`, `level` and `query` as for
   * `tracedFetch`.
   * @default true
   */
  readonly clients?: boolean | ClientsOptions | undefined;
  /**
   * Trace pg and postgres.js, and so knex and Drizzle when they use either.
   * @default true
   */
  readonly pg?: boolean | undefined;
  /**
   * Trace mysql2.
   * @default true
   */
  readonly mysql?: boolean | undefined;
  /**
   * Trace ioredis and node-redis.
   * @default true
   */
  readonly redis?: boolean | undefined;
  /**
   * Trace the MongoDB driver, which includes Mongoose.
   * @default true
   */
  readonly mongo?: boolean | undefined;
  /**
   * Trace better-sqlite3 and node:sqlite.
   * @default true
   */
  readonly sqlite?: boolean | undefined;
  /**
   * Trace Prisma.
   * @default true
   */
  readonly prisma?: boolean | undefined;
  /**
   * Trace BullMQ and amqplib.
   * @default true
   */
  readonly jobs?: boolean | undefined;
  /**
   * Trace GraphQL operations.
   * @default true
   */
  readonly graphql?: boolean | undefined;
  /**
   * Trace the messages of ws.
   * @default true
   */
  readonly ws?: boolean | undefined;
  /**
   * Trace the openai and Anthropic clients.
   * @default true
   */
  readonly ai?: boolean | undefined;
  /**
   * What happens to the program's own pino, winston and bunyan. With `"tag"` their lines gain `requestId` and `traceId`,
   * and a span directive turns their level up inside its span. With `"adopt"` their lines also become events in place of
   * being printed, as do those of the console and of `debug`.
   * @default "tag"
   */
  readonly logs?: "tag" | "adopt" | "off" | undefined;
  /**
   * A query, or a wait for a connection, that takes this many milliseconds is logged at warn.
   * @default 1000
   */
  readonly slowMs?: number | undefined;
  /** More libraries to trace, each described with `@trace/instrument`. */
  readonly instrumentations?: readonly Instrumentation[] | undefined;
  /** Is told of each library that is traced, as it loads, maybe more than once. One in a bundle has no version. */
  readonly onFound?: ApplyOptions["onFound"];
  /** For a bundled application, the libraries that are not on disk, by the names of their packages: `{ pg, koa: Koa }`. */
  readonly modules?:
    | { readonly pg?: unknown; readonly koa?: unknown; readonly [name: string]: unknown }
    | undefined;
}

const SWITCH_OR_OPTIONS: Rule = {
  accepts: (value) => typeof value === "boolean" || (typeof value === "object" && value !== null),
  advice: "use true, false or an object of options",
};

export const RULES: Rules<AutoOptions> = {
  servers: { ...SWITCH_OR_OPTIONS, aliases: ["incoming", "requests", "http"] },
  clients: { ...SWITCH_OR_OPTIONS, aliases: ["outgoing", "fetch"] },
  pg: { ...BOOLEAN, aliases: ["postgres"] },
  mysql: BOOLEAN,
  redis: { ...BOOLEAN, aliases: ["ioredis"] },
  mongo: { ...BOOLEAN, aliases: ["mongoose"] },
  sqlite: BOOLEAN,
  prisma: BOOLEAN,
  jobs: { ...BOOLEAN, aliases: ["bullmq", "amqplib", "queues"] },
  graphql: BOOLEAN,
  ws: { ...BOOLEAN, aliases: ["websockets"] },
  ai: { ...BOOLEAN, aliases: ["openai", "anthropic", "llm"] },
  logs: { ...oneOf(LOG_MODES), aliases: ["loggers", "logging"] },
  slowMs: {
    accepts: (value) => typeof value === "number" && value >= 0,
    advice: "use a number from 0 up",
    numeric: true,
  },
  instrumentations: { accepts: Array.isArray, advice: "give a list" },
  onFound: FUNCTION,
  modules: ANY,
};

/** The two whose exports are easy to mistake. */
export const MODULE_RULES: Readonly<Record<string, Rule>> = {
  pg: { accepts: (pg) => typeof Object(pg).Client === "function", advice: "give the default export of pg" },
  koa: { accepts: (koa) => typeof koa === "function", advice: "give the default export of koa" },
};
