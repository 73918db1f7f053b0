import pg from "pg";
import { expect, test } from "vitest";
import { useMongo, usePostgres } from "../support/databases.ts";
import { HOST } from "../support/server.ts";
import { EACH_THEIR_OWN, ownersOf, SECRET, visit } from "./visit.ts";

const [mongo, postgres] = [useMongo(), usePostgres()];

/** A backend for apps, on Express, winston and either database. */
const parseServer = (database) => ({
  main: "parse-server/bin/parse-server",
  ready: /parse-server running on/,
  args: () => ["config.json"],
  files: (port, run) => ({
    "config.json": JSON.stringify({
      appId: "shop",
      masterKey: "master",
      host: HOST,
      port,
      serverURL: `http://${HOST}:${port}/parse`,
      databaseURI: Object.assign(new URL(database.url), { pathname: run }).href,
      allowClientClassCreation: true,
      directAccess: false,
      jsonLogs: true,
      cloud: "./cloud.cjs",
    }),
    "cloud.cjs": `Parse.Cloud.define("greet", async ({ params, log }) => {
      const count = await new Parse.Query("Notes_" + params.name).count();
      log.info("greeting " + params.name);
      return count;
    });`,
  }),
  headers: { "x-parse-application-id": "shop" },
  varying: /"(?:objectId|createdAt|updatedAt|sessionToken)":"[^"]*"/g,
  statuses: [201, 201, 201, 200, 200, 200, 400],
  // Parse Server can fail when several requests make classes at once.
  async prepare(user, send) {
    await send("POST", "/parse/users", { username: user, password: SECRET });
    await send("POST", `/parse/classes/Notes_${user}`, { text: "tea" });
  },
  async session(user, send) {
    const { objectId } = await send("POST", `/parse/classes/Notes_${user}`, { text: "milk" });
    await send("PUT", `/parse/classes/Notes_${user}/${objectId}`, { text: "eggs" });
    await send("GET", `/parse/classes/Notes_${user}?order=text`);
    await send("POST", "/parse/functions/greet", { name: user });
    await send("POST", "/parse/users", { username: user, password: SECRET });
  },
});

/** The cloud function's query is a request of its own, to the same server. */
const isFromClient = ({ requestId }) => /^[a-z]{3}-\d$/.test(requestId);

test("Parse Server's MongoDB queries and winston lines are under their request", async () => {
  const { lines } = await visit(parseServer(mongo), { TRACE_LOG: "info,db=debug" });
  const collection = ({ statement }) => statement?.match(/^Notes_\w+/)?.[0];
  expect(ownersOf(lines.filter(isFromClient), collection)).toEqual(EACH_THEIR_OWN);
  expect(ownersOf(lines, ({ message }) => message?.match(/^greeting .*/)?.[0])).toEqual(EACH_THEIR_OWN);
}, 120_000);

test("Parse Server's PostgreSQL queries are under their request", async () => {
  const admin = new pg.Client(postgres.url);
  await admin.connect();
  for (const run of ["plain", "traced"]) await admin.query(`create database ${run}`);
  await admin.end();
  const { lines } = await visit(parseServer(postgres), { TRACE_LOG: "info,db=debug" });
  const table = ({ statement }) =>
    statement?.match(/^(?:INSERT INTO|UPDATE|SELECT \* FROM) "(Notes_\w+)"/)?.[1];
  expect(ownersOf(lines.filter(isFromClient), table)).toEqual(EACH_THEIR_OWN);
}, 120_000);
