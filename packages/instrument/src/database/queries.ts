import type { Work } from "../operation/work.ts";
import { maskedError } from "./masked-error.ts";

/**
 * A query. `statement` must hold no values: pass SQL through `maskSql` first. `more` adds to or replaces the other
 * parts.
 */
export function query(statement: string, more?: Partial<Work>): Work {
  const describeError = (error: unknown): Error => maskedError(error, statement);
  return {
    name: "query",
    describeError,
    ...more,
    fields: { statement, "otel.kind": "client", ...more?.fields },
  };
}

const WAIT: Work = {
  name: "pool.acquire",
  describeError: (error) => maskedError(error, ""),
  messages: { completed: "connection acquired", slow: "slow wait for a connection", failed: "no connection" },
};

/** A wait for one of a pool's connections. */
export function connectionWait(): Work {
  return WAIT;
}
