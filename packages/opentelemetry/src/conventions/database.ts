import { type Attributes, SpanKind } from "@opentelemetry/api";
import type { Convention, Described } from "./convention.ts";
import { summarizeSql } from "./sql-summary.ts";

/** What a statement does, and to which table or collection. */
interface Summary {
  readonly operation?: string | undefined;
  readonly collection?: string | undefined;
}

/** OpenTelemetry's name for each system, where it is not the last part of the target. */
const SYSTEMS: ReadonlyMap<string, string> = new Map([
  ["pg", "postgresql"],
  ["postgres", "postgresql"],
  ["mongo", "mongodb"],
  ["mssql", "microsoft.sql_server"],
  ["oracle", "oracle.db"],
  ["oracledb", "oracle.db"],
  ["prisma", "other_sql"],
  ["db", "other_sql"],
]);

/** A span that `query()` of @trace/instrument describes. */
export const DATABASE: Convention = {
  applies: ({ fields, metadata }, kind) =>
    kind === SpanKind.CLIENT &&
    typeof fields.statement === "string" &&
    (metadata.name === "query" || metadata.target.startsWith("db::")),

  name: (span) => textOf(summaryOf(span)) || systemOf(span),

  attributes({ statement, durationMs: _, ...others }, span): Attributes {
    if (statement === undefined) return others;
    const summary = summaryOf(span);
    return {
      "db.system.name": systemOf(span),
      "db.query.text": statement,
      "db.query.summary": textOf(summary) || undefined,
      "db.operation.name": summary.operation,
      "db.collection.name": summary.collection,
      ...others,
    };
  },
};

function systemOf({ fields, metadata }: Described): string {
  const given = fields["db.system.name"];
  if (typeof given === "string") return given;
  const last = metadata.target.split("::").at(-1) as string;
  return SYSTEMS.get(last) ?? last;
}

/** `users.find(…)` of MongoDB, or `User.findMany` of an ORM. */
const METHOD_CALL = /^([^\s(]{1,128})\.(\w{1,64})(?:\(|$)/;

function summaryOf(span: Described): Summary {
  const statement = span.fields.statement as string;
  const system = systemOf(span);
  // A key never goes in the name, since backends group by that. Several commands are joined by semicolons.
  if (system === "redis" || system === "valkey")
    return { operation: /; [A-Z]/.test(statement) ? "PIPELINE" : /^[\w.]{1,64}/.exec(statement)?.[0] };
  const [, owner, operation] = METHOD_CALL.exec(statement) ?? [];
  if (operation === undefined) return summarizeSql(statement);
  return { operation, collection: owner === "db" ? undefined : owner };
}

function textOf({ operation, collection }: Summary): string {
  return [operation, collection].filter(Boolean).join(" ");
}
