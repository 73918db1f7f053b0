// postgres.js, and so Drizzle on it. A query is a lazy promise, which `handle` starts when the program first awaits it.
import {
  connectionWait,
  type Instrumentation,
  type Kit,
  outsideRequests,
  patchMethod,
  type Undo,
} from "@trace/instrument";
import { leaveChannel } from "./bundled.ts";
import { followQuery, noteCancel, type Query } from "./query.ts";

type Postgres = (options: object) => { unsafe(text: string): Query };

/** From version 4. A transaction, or `reserve`, leases a connection. */
interface Pool {
  /** A getter at first, and later a method. */
  readonly stats?: Stats | (() => Stats);
}

interface Stats {
  readonly idle: number;
  readonly waiting: number;
}

/** With `shared`, options count as parsed already. So a client with these reads no variable and has no connection. */
const INERT = { shared: {}, max: 0, no_subscribe: true, types: {}, timers: {} };

export const POSTGRES: Instrumentation<Postgres | { readonly default?: Postgres; readonly Pool?: unknown }> =
  {
    name: "postgres",
    versions: ">=3.0 <5",
    files: ["src/index.js", "cjs/src/index.js", "src/pool.js"],
    target: "db::pg",
    patch(exports, kit): Undo | undefined {
      if ("Pool" in exports) return patchPools(exports, kit);
      const postgres = typeof exports === "function" ? exports : exports.default;
      // The class of queries is not exported, so make one that never runs.
      if (postgres) patchQueries(Object.getPrototypeOf(postgres({ ...INERT }).unsafe("")), kit);
      return undefined;
    },
  };

function patchQueries(prototype: Query, kit: Kit): void {
  leaveChannel();
  kit.bind(prototype, "forEach");
  kit.bind(prototype, "cursor");
  kit.patch(prototype, "handle", (handle, query, args) => {
    followQuery(query, kit);
    // It may open a connection, which outlives the request.
    return query.executed ? handle.apply(query, args) : outsideRequests(() => handle.apply(query, args));
  });
  for (const name of ["cancel", "signal"]) {
    kit.patch(prototype, name, (method, query, args) => {
      noteCancel(query, args[0] as AbortSignal | undefined);
      return method.apply(query, args);
    });
  }
}

/** Each pool has methods of its own. The kit would keep every pool alive, in order to undo its patch. */
function patchPools(exports: object, kit: Kit): Undo {
  let isActive = true;
  kit.patch(exports, "Pool", (create, self, args) => {
    const pool = create.apply(self, args) as Pool;
    patchMethod(pool, "lease", (lease, _, given) => {
      const wait = isActive && isBusy(pool) ? kit.start(connectionWait()) : undefined;
      const leasing = outsideRequests(() => lease.apply(pool, given)) as Promise<unknown>;
      leasing.then(
        () => wait?.complete(),
        (error) => (error?.code === "57014" ? wait?.abort() : wait?.fail(error)),
      );
      return leasing;
    });
    return pool;
  });
  return () => {
    isActive = false;
  };
}

function isBusy(pool: Pool): boolean {
  const stats = typeof pool.stats === "function" ? pool.stats() : pool.stats;
  return stats !== undefined && stats.idle <= stats.waiting;
}
