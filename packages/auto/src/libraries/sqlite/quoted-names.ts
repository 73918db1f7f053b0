// SQLite may read "text" as a string, so `maskSql` hides most names in double quotes, which is how Drizzle and Kysely
// write them all. Both libraries turn that reading off, though an option or a custom build can turn it on again.
import { maskSql } from "@trace/instrument";

/** Other statements take a name in place of a string whatever the setting, as in `PRAGMA key = "secret"`. */
const READS_OR_WRITES = /^\s*(?:select|insert|update|delete)\b/i;

const refusesStrings = new WeakMap<object, boolean>();

/**
 * Masks a statement that `database` has prepared. If that refuses strings in double quotes, it has found each such
 * text to be a name. `prepare` must prepare another statement on it.
 */
export function maskPrepared(sql: string, database: object, prepare: (sql: string) => unknown): string {
  if (!sql.includes('"') || sql.includes("`") || !READS_OR_WRITES.test(sql)) return maskSql(sql, "sqlite");
  if (!refusesStrings.has(database)) refusesStrings.set(database, refuses(prepare));
  if (!refusesStrings.get(database)) return maskSql(sql, "sqlite");
  // Backquotes end in the same way, and always hold a name.
  return maskSql(sql.replaceAll('"', "`"), "sqlite").replaceAll("`", '"');
}

function refuses(prepare: (sql: string) => unknown): boolean {
  try {
    prepare('select "text"');
    return false;
  } catch (error) {
    return String(error).includes("no such column");
  }
}
