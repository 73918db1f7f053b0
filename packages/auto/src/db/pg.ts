// pg has no diagnostics channels, so three methods are patched. `Client.query` alone is not enough: a pool
// passes a connection to the next waiter in the async context of whoever released it, so `pool.query` would
// continue in the wrong request.
import { type EventEmitter, errorMonitor } from "node:events";
import { detached } from "@trace/core";
import { captureContext, runInTrace } from "@trace/core/ids";
import { patchMethod, type Undo, undoAll } from "@trace/http/global";
import { maskSql } from "@trace/instrument";
import type { Libraries } from "../libraries.ts";
import { Database, type Operation } from "./database.ts";

type Method = (...args: unknown[]) => unknown;

interface Pg {
  readonly Client: { readonly prototype: object };
  readonly Pool: object;
}

interface Pool {
  readonly idleCount: number;
  readonly waitingCount: number;
}

/** What `query` takes in place of a string. One with `submit`, such as a cursor, is also its own result. */
interface QueryConfig {
  readonly text?: unknown;
  readonly name?: unknown;
  readonly cursor?: { readonly text?: unknown };
  readonly submit?: unknown;
  callback?: unknown;
}

/** Traces each copy of pg that is loaded, and the one that a bundled application passes in. */
export function tracePg(slowMs: number, libraries: Libraries, bundled: unknown): Undo {
  const database = new Database("db::pg", slowMs);
  const patched = new WeakSet<object>();

  function patch(pg: unknown): Undo {
    const { Client, Pool } = Object(pg) as Pg;
    if (typeof Client !== "function" || typeof Pool !== "function") {
      throw new TypeError("autoInstrument: modules.pg is not pg; give the default export of pg");
    }
    const client: object = (Client as Pg["Client"]).prototype;
    // pg's `Pool` is a thin subclass of pg-pool's, which has the methods.
    const pool: object = Object.getPrototypeOf(Pool).prototype;
    const undos: Undo[] = [];
    if (!patched.has(client)) {
      undos.push(
        patchMethod(client, "query", (...call) => query(database, ...call)),
        patchMethod(client, "connect", connect),
      );
    }
    if (!patched.has(pool))
      undos.push(patchMethod<Pool>(pool, "connect", (...call) => acquire(database, ...call)));
    patched.add(client).add(pool);
    return undoAll(undos);
  }

  libraries.watch({
    name: "pg",
    file: "lib/index.js",
    from: [8, 0],
    to: 8,
    patch: ({ exports }) => patch(exports),
  });
  return undoAll(bundled === undefined ? [] : [patch(bundled)]);
}

function query(database: Database, method: Method, client: unknown, args: unknown[]): unknown {
  const config: QueryConfig = Object(args[0]);
  const text = typeof args[0] === "string" ? args[0] : (config.text ?? config.cursor?.text ?? config.name);
  // Invalid arguments: let pg report them.
  if (typeof text !== "string") return method.apply(client, args);
  const operation = database.query(maskSql(text, "postgres"));

  const given = [...args];
  const at = given.findLastIndex((arg) => typeof arg === "function");
  if (at > 0) {
    given[at] = endingCallback(operation, given[at] as Method);
  } else if (typeof config.callback === "function") {
    const own: QueryConfig = config.submit
      ? config
      : Object.assign(Object.create(Object.getPrototypeOf(config)), config);
    own.callback = endingCallback(operation, config.callback as Method);
    given[0] = own;
  } else if (config.submit) {
    endOnEvents(operation, config as Partial<EventEmitter>);
  }
  return endWhenSettled(operation, () => method.apply(client, given));
}

/** Opens a `pool.acquire` span only if there is no idle connection. */
function acquire(database: Database, method: Method, pool: Pool, [callback, ...rest]: unknown[]): unknown {
  const hasCallback = typeof callback === "function";
  if (pool.idleCount > pool.waitingCount)
    return method.call(pool, hasCallback ? inContext(callback as Method) : callback, ...rest);
  const wait = database.wait();
  return endWhenSettled(wait, () =>
    method.call(pool, hasCallback ? endingCallback(wait, callback as Method) : callback, ...rest),
  );
}

/**
 * Connects outside any request, because a connection's later notices and errors outlive the one that opened
 * it.
 */
function connect(method: Method, client: unknown, args: unknown[]): unknown {
  const given = args.map((arg) => (typeof arg === "function" ? inContext(arg as Method) : arg));
  return runInTrace(undefined, () => detached(() => method.apply(client, given)));
}

/** Makes a call, and ends `operation` if it throws or returns a promise that settles. */
function endWhenSettled(operation: Operation, call: () => unknown): unknown {
  const fail = (error: unknown): never => {
    operation.end({ error });
    throw error;
  };
  const pass = (value: unknown): unknown => {
    operation.end();
    return value;
  };
  try {
    const result = call() as PromiseLike<unknown> | undefined;
    // Return the derived promise, so that a rejection which the caller ignores is still unhandled.
    return typeof result?.then === "function" && !("submit" in result) ? result.then(pass, fail) : result;
  } catch (error) {
    return fail(error);
  }
}

function endOnEvents(operation: Operation, emitter: Partial<EventEmitter>): void {
  emitter.once?.(errorMonitor, (error) => operation.end({ error }));
  for (const event of ["end", "close"]) emitter.once?.(event, () => operation.end());
}

/** Wraps `callback` to end `operation` first, and to run in the caller's context. */
function endingCallback(operation: Operation, callback: Method): Method {
  return function end(this: unknown, ...results): unknown {
    operation.end(results[0] ? { error: results[0] } : undefined);
    return operation.asCaller(() => callback.apply(this, results));
  };
}

function inContext(callback: Method): Method {
  const asCaller = captureContext();
  return function resume(this: unknown, ...results): unknown {
    return asCaller(() => callback.apply(this, results));
  };
}
