import { type Undo, undoAll } from "@trace/http/global";
import { maskSql } from "@trace/instrument";
import type { Libraries } from "../libraries.ts";
import { traceChannel } from "./channel.ts";
import { Database, type Operation } from "./database.ts";

/** Traces mysql2 through its channels. The text of a `query` comes with the parameters filled in. */
export function traceMysql(slowMs: number, libraries: Libraries): Undo {
  libraries.watch({ name: "mysql2", file: "lib/connection.js", from: [3, 20] });
  const database = new Database("db::mysql", slowMs);
  const open = ({ query }: { readonly query: unknown }): Operation =>
    database.query(maskSql(String(query), "mysql"));
  return undoAll([
    traceChannel("mysql2:query", open),
    traceChannel("mysql2:execute", open),
    traceChannel("mysql2:pool:connect", () => database.wait()),
  ]);
}
