// Where a traced driver runs Prisma's SQL in the caller's context, the driver's spans are the queries. Otherwise each
// call of the client is one.
import { type Kit, maskSql, query, type SqlDialect, type Work } from "@trace/instrument";
import { mongoStatement } from "../mongo-commands.ts";
import { keepBatchesApart, type Loader } from "./batches.ts";

interface Client {
  readonly _activeProvider: string;
  readonly _engine: { readonly name?: string };
  readonly _engineConfig: { readonly adapter?: { readonly adapterName?: string } };
  readonly _requestHandler: Handler;
}

interface Handler {
  readonly client: Client;
  readonly dataloader: Loader;
}

/** A call, after the program's extensions have had their say. */
interface Call {
  readonly modelName?: string;
  readonly action: string;
  readonly args?: { readonly where?: unknown; readonly query?: unknown };
  readonly transaction?: { readonly index?: number };
}

export const HELPER_GLOBAL = "PRISMA_INSTRUMENTATION";

const TRACED_ADAPTER = /\b(?:pg|postgres-?js|mysql2|better-sqlite3|node-sqlite)$/;
const DIALECTS: Readonly<Record<string, SqlDialect>> = {
  postgresql: "postgres",
  cockroachdb: "postgres",
  mysql: "mysql",
  sqlite: "sqlite",
};
const STEPS: Readonly<Record<string, string>> = { start: "BEGIN", commit: "COMMIT", rollback: "ROLLBACK" };

/** The engines whose queries get a driver's spans. */
const leftToDriver = new WeakSet<object>();

/** The classes of a client's parts are not exported, so they are patched when it is first used. */
export function patchClient(prototype: object, kit: Kit): void {
  const seen = new WeakSet<Handler>();
  for (const name of ["_request", "$transaction"]) {
    kit.patch(prototype as Client, name, (method, client, args) => {
      if (!seen.has(client._requestHandler)) patchParts(client, kit);
      seen.add(client._requestHandler);
      return method.apply(client, args);
    });
  }
}

function patchParts({ _engine: engine, _engineConfig, _requestHandler: handler }: Client, kit: Kit): void {
  const engines: object = Object.getPrototypeOf(engine);
  const { adapter } = _engineConfig;
  // The Rust engine has a queue of its own, and would call an adapter in any request's context.
  if (adapter && engine.name === "LibraryEngine")
    for (const name of ["start", "request", "requestBatch", "transaction"]) kit.detach(engines, name);
  else if (TRACED_ADAPTER.test(adapter?.adapterName ?? "")) leftToDriver.add(engine);

  keepBatchesApart(handler.dataloader, kit);
  kit.trace<Handler>(Object.getPrototypeOf(handler), "request", ([call], { client }) =>
    leftToDriver.has(client._engine) ? undefined : describe(call as Call, client._activeProvider),
  );
  const step = ([action]: unknown[], self: object): Work | undefined =>
    leftToDriver.has(self) ? undefined : work(STEPS[String(action)] ?? "?");
  kit.trace(engines, "transaction", step, { freshPromise: true });
}

/** Shows a call as `User.findMany({ email: ? })`, with the keys of its `where`, or a raw one as its SQL. */
function describe({ modelName, action, args, transaction }: Call, provider: string): Work {
  const dialect = DIALECTS[provider];
  const isSql = dialect !== undefined && typeof args?.query === "string";
  // Every call of a batch transaction is rejected with the error of the one that failed.
  const isExpected = (error: unknown): boolean => {
    const failed: unknown = Object(error).batchRequestIdx;
    return failed !== undefined && transaction?.index !== undefined && failed !== transaction.index;
  };
  return work(
    isSql ? maskSql(args.query, dialect) : mongoStatement(modelName, action, args?.where),
    isExpected,
  );
}

/** If @prisma/instrumentation is on, it exports a span of its own. */
function work(statement: string, isExpected?: (error: unknown) => boolean): Work {
  const isTheirs = Object(Reflect.get(globalThis, HELPER_GLOBAL)).helper !== undefined;
  return query(statement, { isExpected, fields: isTheirs ? { "otel.export": false } : undefined });
}
