import { tracer } from "@trace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { install, startSdk } from "../fixtures/sdk.ts";
import { summarizeSql } from "./sql-summary.ts";

function exported(target, statement, more, name = "query") {
  const sdk = startSdk();
  install();
  const span = tracer(target).span(name, { statement, "otel.kind": "client", ...more });
  span.record({ rows: 2, durationMs: 1 });
  span.end();
  return sdk.spans()[0];
}

test("a query has the attributes of the database conventions, and keeps its other fields", () => {
  expect(exported("db::pg", "select * from users where id = $1").attributes).toEqual({
    "db.system.name": "postgresql",
    "db.query.text": "select * from users where id = $1",
    "db.query.summary": "SELECT users",
    "db.operation.name": "SELECT",
    "db.collection.name": "users",
    rows: 2,
  });
});

test.each([
  ["db::mysql", "insert into `shop`.`orders` (a) values (?)", "mysql", "INSERT shop.orders"],
  ["db::sqlite", "update or ignore items set a = ?", "sqlite", "UPDATE items"],
  ["db::prisma", 'DELETE FROM "public"."User" WHERE id = $1', "other_sql", "DELETE public.User"],
  ["db::prisma", "User.findMany", "other_sql", "findMany User"],
  ["db::pg", "with a as (select ? from b) select extract(day from t) from c", "postgresql", "SELECT c"],
  ["db::pg", "select * from (select ? from a) b", "postgresql", "SELECT"],
  ["db::pg", "begin", "postgresql", "BEGIN"],
  ["db::pg", "", "postgresql", "postgresql"],
  ["db::redis", "SET cart:42 ?", "redis", "SET"],
  ["db::redis", "JSON.GET cart:42", "redis", "JSON.GET"],
  ["db::redis", "GET a; GET b", "redis", "PIPELINE"],
  ["db::mongo", "fs.files.find({ a.b: ? })", "mongodb", "find fs.files"],
  ["db::mongo", "db.ping()", "mongodb", "ping"],
  ["db::cassandra", "SELECT a FROM events", "cassandra", "SELECT events"],
  ["neo4j", "MATCH (n) RETURN n", "neo4j", "MATCH"],
])("under %s, %j is a query of %s named %s", (target, statement, system, name) => {
  const span = exported(target, statement);
  expect([span.attributes["db.system.name"], span.name]).toEqual([system, name]);
});

test("a query's own system and name win", () => {
  const span = exported("db::pg", "select ?", { "db.system.name": "cockroachdb", "otel.name": "probe" });
  expect([span.attributes["db.system.name"], span.name]).toEqual(["cockroachdb", "probe"]);
});

test("a span that only has a field named statement is no query", () => {
  const span = exported("bank", "march.pdf", {}, "download");
  expect([span.name, span.attributes.statement]).toEqual(["download", "march.pdf"]);
});

test("any text gives a short summary", () => {
  const part = fc.constantFrom("select", "with", "from", "(", ")", '"', "`", ".", "?", "é", "x".repeat(200));
  fc.assert(
    fc.property(fc.array(part), fc.constantFrom("", " "), (parts, space) => {
      const { operation = "", collection = "" } = summarizeSql(parts.join(space));
      expect(`${operation} ${collection}`).toMatch(/^[A-Z]{0,32} .{0,128}$/);
    }),
    { seed: 22, numRuns: 300 },
  );
});
