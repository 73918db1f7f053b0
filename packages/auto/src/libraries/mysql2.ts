import {
  Caller,
  connectionWait,
  type Instrumentation,
  type Kit,
  maskSql,
  type Operation,
  outsideRequests,
  query,
  type Work,
} from "@trace/instrument";
import { byClasses, type KnownClass } from "./classes.ts";

/** Every call on a connection becomes one of these. It answers through `onResult`, or else through events. */
interface Command {
  /** A query's text, with the values filled in, and before that. */
  readonly sql?: unknown;
  readonly _queryOptions?: { readonly sql?: unknown };
  /** The text of a statement to prepare. */
  readonly query?: unknown;
  /** The prepared statement to execute. */
  readonly statement?: { readonly query?: unknown };
  /** `execute` sends two commands, which share one object under these names. */
  readonly options?: object;
  readonly _executeOptions?: object;
}

interface Connection {
  readonly stream: object;
}

/** The operation of each `execute`, by the object that its commands share. */
const executions = new WeakMap<object, Operation>();

const CONNECTION: KnownClass<Connection> = {
  methods: ["addCommand", "_addCommandClosedState", "unprepare"],
  patch(prototype, kit): void {
    kit.bind(prototype, "connect");
    kit.detach(prototype, "_handleTimeoutError");
    for (const name of ["addCommand", "_addCommandClosedState"]) {
      kit.patch(prototype, name, (add, connection, args) => {
        const command = args[0] as Command;
        // The constructor opens the socket, in whichever request needed it, and then adds the handshake.
        if ("handshake" in command) outsideRequests(() => new Caller()).observe(connection.stream, "emit");
        else follow(command, connection, kit);
        return add.apply(connection, args);
      });
    }
  },
};

const POOL: KnownClass<{ readonly _freeConnections: { readonly length: number } }> = {
  methods: ["getConnection", "releaseConnection", "_removeConnection", "execute"],
  patch(pool, kit): void {
    kit.detach(pool, "getConnection");
    kit.bind(pool, "end");
    kit.trace(pool, "getConnection", (_, self) =>
      self._freeConnections.length > 0 ? undefined : connectionWait(),
    );
  },
};

export const MYSQL2: Instrumentation = {
  name: "mysql2",
  versions: ">=2.0 <4",
  files: ["lib/connection.js", "lib/pool.js"],
  target: "db::mysql",
  ...byClasses(CONNECTION, POOL),
};

function follow(command: Command, connection: Connection, kit: Kit): void {
  const describe = (text: string): Work => query(maskSql(text, "mysql"), { connection });
  const { options, _executeOptions: shared } = command;
  const text = textOf(command);
  if (text !== undefined) {
    const operation = (shared && executions.get(shared)) ?? kit.start(describe(text));
    if (shared) executions.set(shared, operation);
    operation.observe(command, "onResult", (error: unknown) =>
      error ? operation.fail(error) : operation.complete(),
    );
    operation.observe(command, "emit", (event: unknown, error: unknown) => {
      if (event === "error") operation.fail(error);
      else if (event === "end") operation.complete();
    });
    return;
  }
  // Preparing a statement gets a span only if it fails.
  const caller = new Caller();
  caller.observe(command, "emit");
  caller.observe(command, "onResult", (error: unknown) => {
    if (!error || typeof command.query !== "string" || options === undefined) return;
    const work = describe(command.query);
    const operation = executions.get(options) ?? caller.run(() => kit.start(work));
    executions.set(options, operation);
    operation.fail(error);
  });
}

/** Prefers the text without its values, unless names were filled in too. */
function textOf({ sql, _queryOptions, statement }: Command): string | undefined {
  const written = _queryOptions?.sql;
  const text = typeof written === "string" && !written.includes("??") ? written : (sql ?? statement?.query);
  return typeof text === "string" ? text : undefined;
}
