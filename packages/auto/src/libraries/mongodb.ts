// The MongoDB driver, and so Mongoose. Each command that it sends is a query.
import { connectionWait, type Instrumentation, type Kit, query, type Work } from "@trace/instrument";
import { byClasses, type KnownClass } from "./classes.ts";
import { mongoStatement } from "./mongo-commands.ts";

/** Its first key is the command's name, and the value of that is usually the collection. */
interface Command extends Readonly<Record<string, unknown>> {
  readonly updates?: readonly { readonly q?: unknown }[];
  readonly deletes?: readonly { readonly q?: unknown }[];
}

/** From version 6 a reply may be parsed on demand. */
interface Reply {
  has?(name: string): boolean;
  getNumber?(name: string): number | null;
  toObject?(): Reply;
  /** The `bulkWrite` command counts its errors, and lists them in a cursor. */
  readonly nErrors?: number;
  readonly cursor?: { readonly firstBatch?: readonly { readonly code?: unknown }[] };
  readonly writeErrors?: readonly { readonly code?: unknown }[];
  readonly writeConcernError?: { readonly code?: unknown };
}

interface MongooseCall {
  readonly operation: string;
  readonly collection?: string;
  readonly args?: { readonly filter?: unknown; readonly pipeline?: unknown };
  readonly error: unknown;
}

/** What the driver sends by itself. */
const HOUSEKEEPING = /^(?:hello|ismaster|saslStart|saslContinue|authenticate|getnonce|endSessions)$/i;
const MONGOOSE_CHANNELS = ["query", "aggregate", "model:save", "model:insertMany", "model:bulkWrite"];

const CONNECTION: KnownClass<object> = {
  methods: ["markAvailable", "command", "idleTime"],
  patch(connection, kit): void {
    kit.trace(connection, "command", describe, { freshPromise: true });
    watchMongoose(kit);
  },
};

const POOL: KnownClass<{ readonly availableConnectionCount: number; readonly waitQueueSize: number }> = {
  methods: ["checkOut", "checkIn", "processWaitQueue"],
  patch(pool, kit): void {
    kit.detach(pool, "createConnection");
    kit.bind(pool, "checkOut");
    kit.trace(pool, "checkOut", (_, self) =>
      self.availableConnectionCount > self.waitQueueSize ? undefined : connectionWait(),
    );
  },
};

interface Topology {
  readonly description: { readonly hasKnownServers: boolean };
  isConnected(): boolean;
}

const TOPOLOGY: KnownClass<Topology> = {
  methods: ["selectServer", "serverUpdateHandler", "connect"],
  patch(topology, kit): void {
    kit.detach(topology, "connect");
    kit.trace(topology, "connect", connectionWait, { freshPromise: true });
    kit.bind(topology, "selectServer");
    kit.trace(topology, "selectServer", (_, self) =>
      self.isConnected() && !self.description.hasKnownServers ? connectionWait() : undefined,
    );
  },
};

export const MONGODB: Instrumentation = {
  name: "mongodb",
  versions: ">=4.0 <8",
  files: ["lib/cmap/connection.js", "lib/cmap/connection_pool.js", "lib/sdam/topology.js"],
  target: "db::mongo",
  ...byClasses(CONNECTION, POOL, TOPOLOGY),
};

function describe([, given]: unknown[]): Work | undefined {
  const command = given as Command;
  const [name = ""] = Object.keys(command);
  if (HOUSEKEEPING.test(name)) return undefined;
  const subject =
    command.filter ?? command.query ?? command.pipeline ?? (command.updates ?? command.deletes)?.[0]?.q;
  const isMore = name === "getMore";
  const statement = mongoStatement(isMore ? command.collection : command[name], name, subject);
  // A change stream waits in `getMore`, and nothing in the command says so.
  return query(statement, { errorIn, isExpected, slowMs: isMore ? Infinity : undefined });
}

/** The program has closed its change stream or its client. */
function isExpected(error: unknown): boolean {
  const { name, codeName } = Object(error);
  return codeName === "CursorKilled" || name === "MongoClientClosedError";
}

/** The server accepts a write that breaks an index, and lists the error in its reply. */
function errorIn(given: unknown): unknown {
  const lazy: Reply = Object(given);
  if (lazy.has && !lazy.has("writeErrors") && !lazy.has("writeConcernError") && !lazy.getNumber?.("nErrors"))
    return undefined;
  const { writeErrors, writeConcernError, nErrors, cursor } = lazy.toObject?.() ?? lazy;
  const counted = nErrors ? (cursor?.firstBatch?.find(({ code }) => code) ?? { code: undefined }) : undefined;
  const first = writeErrors?.[0] ?? writeConcernError ?? counted;
  return (
    first && Object.assign(new Error("the write failed"), { name: "MongoServerError", code: first.code })
  );
}

/** Mongoose refuses some queries itself: for a value of the wrong type, or when it has no connection. */
function watchMongoose(kit: Kit): void {
  for (const channel of MONGOOSE_CHANNELS) {
    kit.subscribe<MongooseCall>(
      `tracing:mongoose:${channel}:error`,
      ({ collection, operation, args, error }) => {
        if (!isMongooseError(Object(error))) return;
        kit.start(query(mongoStatement(collection, operation, args?.filter ?? args?.pipeline))).fail(error);
      },
    );
  }
}

/** The driver's errors have been logged, and those of the program's hooks are not a query's. */
function isMongooseError(error: object | null): boolean {
  if (error === null) return false;
  return Reflect.get(error, "name") === "MongooseError" || isMongooseError(Object.getPrototypeOf(error));
}
