import { describe, expect, test } from "vitest";
import { jsonLines } from "../support/process.ts";
import { useMariadb, useMongo, usePostgres, useRedis } from "./support/databases.ts";
import { runNode } from "./support/project.ts";

const [postgres, mariadb, redis, mongo] = [usePostgres(), useMariadb(), useRedis(), useMongo()];
const REGISTER = ["--import", "@trace/auto/register"];
const REQUESTS = 20;

const PG =
  'import pg from "pg"; const pool = new pg.Pool({ connectionString: url, max: 2 }); const close = () => pool.end();';
const MYSQL =
  "const pool = mysql.createPool({ uri: url, connectionLimit: 2 }); const close = () => pool.end();";

const REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';

const postgresJs = (load) => ({
  database: postgres,
  target: "db::pg",
  queries: 2,
  code: `${load} const sql = postgres(url, { max: 2 }); const close = () => sql.end();
    const work = (n, value, done) => sql.begin((tx) => tx\`select \${tx({ ["t" + n]: value })}\`)
      .then(() => sql\`select \${value} as \${sql("t" + n)}\`.forEach(done));
    const fail = (value) => sql\`select \${value}::text::int\`;`,
});

const mongooseOf = (name) => ({
  database: mongo,
  target: "db::mongo",
  code: `import mongoose from "${name}"; mongoose.set("strictQuery", false);
    await mongoose.connect(url, { maxPoolSize: 2 });
    const Item = mongoose.model("Item", new mongoose.Schema({}, { strict: false }));
    const close = () => mongoose.disconnect();
    const work = (n, value, done) => Item.find({ ["t" + n]: { $in: [value] } }).then(done);
    const fail = (value) => ${name === "mongoose" ? "Item.findById(value)" : "Item.aggregate([{ $limit: value }]).exec()"};`,
});

/**
 * In each, `work(n, value, done)` makes `queries` calls whose statements have `t${n}` in them, and then calls `done`.
 * `fail(value)` makes one that the database refuses. No statement or error that is logged may show `value`.
 */
const CLIENTS = {
  "pg with promises": {
    database: postgres,
    target: "db::pg",
    waits: true,
    code: `${PG}
      const work = (n, value, done) => pool.query("select $1::text as t" + n + ", '" + value + "'", [value]).then(done);
      const fail = (value) => pool.query("select $1::int", [value]);`,
  },
  "pg with callbacks": {
    database: postgres,
    target: "db::pg",
    queries: 2,
    code: `${PG}
      const work = (n, value, done) => pool.query("select $1::text as t" + n, [value], () =>
        pool.connect((_, client, release) => client.query({ text: "select 1 as t" + n, callback: () => done(release()) })));
      const fail = (value) => new Promise((_, reject) => pool.query("select '" + value + "'::int", reject));`,
  },
  "knex in a transaction": {
    database: postgres,
    target: "db::pg",
    code: `import knex from "knex";
      const db = knex({ client: "pg", connection: url, pool: { min: 0, max: 2 }, version: "15" });
      const close = () => db.destroy();
      const work = (n, value, done) => db.transaction((trx) => trx.raw("select ?::text as t" + n, [value])).then(done);
      const fail = (value) => db.raw("select ?::int", [value]);`,
  },
  Drizzle: {
    database: postgres,
    target: "db::pg",
    code: `${PG} import { sql } from "drizzle-orm"; import { drizzle } from "drizzle-orm/node-postgres";
      const db = drizzle(pool);
      const work = (n, value, done) => db.execute(sql\`select \${value}::text as \${sql.raw("t" + n)}\`).then(done);
      const fail = (value) => db.execute(sql\`select \${value}::int\`);`,
  },
  "postgres.js": { ...postgresJs('import postgres from "postgres";'), waits: true },
  "postgres.js, required": postgresJs(`${REQUIRE} const postgres = require("postgres").default;`),
  "postgres.js 3": postgresJs('import postgres from "postgres-3";'),
  "postgres.js 3, required": postgresJs(`${REQUIRE} const postgres = require("postgres-3");`),
  "Drizzle on postgres.js": {
    database: postgres,
    target: "db::pg",
    code: `import { sql } from "drizzle-orm"; import { drizzle } from "drizzle-orm/postgres-js";
      const db = drizzle({ connection: { url, max: 2 } }); const close = () => db.$client.end();
      const work = (n, value, done) => db.transaction((tx) => tx.execute(sql\`select \${value}::text as \${sql.raw("t" + n)}\`)).then(done);
      const fail = (value) => db.execute(sql\`select \${value}::text::int\`);`,
  },
  "mysql2 with promises": {
    database: mariadb,
    target: "db::mysql",
    queries: 2,
    waits: true,
    code: `import mysql from "mysql2/promise"; ${MYSQL}
      const work = (n, value, done) =>
        pool.query("select ? as t" + n, [value]).then(() => pool.execute("select ? as t" + n, [value])).then(done);
      const fail = (value) => pool.query("select from ?", [value]);`,
  },
  "mysql2 with callbacks": {
    database: mariadb,
    target: "db::mysql",
    queries: 2,
    code: `import mysql from "mysql2"; ${MYSQL}
      const work = (n, value, done) => pool.query("select ? as t" + n, [value], () => pool.execute("select ? as t" + n, [value], done));
      const fail = (value) => new Promise((_, reject) => pool.query("select from ?", [value], reject));`,
  },
  ioredis: {
    database: redis,
    target: "db::redis",
    queries: 3,
    code: `import Redis from "ioredis"; const client = new Redis(url); await client.ping();
      const close = () => client.disconnect();
      const work = (n, value, done) => client.set("t" + n, value, () => client.multi().append("t" + n, value).exec().then(() => client.del("t" + n)).then(done));
      const fail = (value) => client.call("nothing", value);`,
  },
  "node-redis": {
    database: redis,
    target: "db::redis",
    queries: 2,
    code: `import { createClient } from "redis"; const client = await createClient({ url }).connect();
      const close = () => client.destroy();
      const work = (n, value, done) => client.set("t" + n, value).then(() => client.del("t" + n)).then(done);
      const fail = (value) => client.sendCommand(["nothing", value]);`,
  },
  "node-redis 4 in legacy mode": {
    database: redis,
    target: "db::redis",
    queries: 2,
    code: `${REQUIRE} const client = require("redis-4").createClient({ url, legacyMode: true }); await client.connect();
      const close = () => client.disconnect();
      const work = (n, value, done) => client.set("t" + n, value, () => client.v4.del("t" + n).then(done));
      const fail = (value) => client.v4.sendCommand(["nothing", value]);`,
  },
  "node-redis 4, and a client that is closed": {
    database: redis,
    target: "db::redis",
    code: `import { createClient } from "redis-4"; const client = await createClient({ url }).connect();
      const close = () => client.disconnect();
      const work = (n, value, done) => client.set("t" + n, value).then(done);
      const fail = (value) => createClient({ url }).mSet(["key", value]);`,
  },
  Mongoose: mongooseOf("mongoose"),
  "Mongoose 6": mongooseOf("mongoose-6"),
};

/** A service that knows nothing of tracing but for one line, and the requests to it. What it answers goes to stderr. */
const service = ({ database, code }) => `
  import { once } from "node:events";
  import { createServer } from "node:http";
  import { tracer } from "@trace/core";
  const url = "${database.url}";
  ${code}
  const server = createServer((req, res) => {
    const n = req.url.slice(1);
    if (n === "fail") fail("v4lue").catch((error) => res.end(error.name + " " + error.message + " " + error.code));
    else work(n, "v4lue", () => res.end(n, tracer("app").info("done", { n })));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const ask = async (path) => (await fetch("http://127.0.0.1:" + server.address().port + "/" + path)).text();
  console.error(await Promise.all(Array.from({ length: ${REQUESTS} }, (_, n) => ask(n))), await ask("fail"));
  server.close();
  await close();`;

const run = (client, env) => runNode(service(client), { flags: REGISTER, env });
const requestOf = ({ spans = [] }) => spans.find(({ name }) => name === "request")?.path;

describe.for(Object.keys(CLIENTS))("%s", (name) => {
  const client = CLIENTS[name];

  test("each query and callback is under its own request, no line has a value, and the answers are the same", async () => {
    const [traced, plain] = await Promise.all([
      run(client, { TRACE_LOG: "debug" }),
      runNode(service(client)),
    ]);
    expect([traced.stderr, traced.code]).toEqual([plain.stderr, 0]);
    expect(traced.stdout).not.toContain("v4lue");

    const lines = jsonLines(traced.stdout);
    const queries = lines.filter(({ span }) => span?.name === "query" && /\bt\d+\b/.test(span.statement));
    expect(queries).toHaveLength(REQUESTS * (client.queries ?? 1));
    for (const line of queries) {
      expect(line).toMatchObject({
        level: "DEBUG",
        target: client.target,
        fields: { durationMs: expect.any(Number) },
      });
      expect(requestOf(line)).toBe(`/${/\bt(\d+)/.exec(line.span.statement)[1]}`);
    }
    const done = lines.filter(({ fields }) => fields.message === "done");
    expect(done.map((line) => [requestOf(line), line.spans.length])).toEqual(
      done.map(({ fields }) => [`/${fields.n}`, 1]),
    );
    expect(done).toHaveLength(REQUESTS);

    const warnings = lines.filter(
      ({ level, fields }) => level === "WARN" && !fields.message.startsWith("slow"),
    );
    expect(warnings.map((line) => [requestOf(line), line.fields.message])).toEqual([
      ["/fail", "query failed"],
    ]);
    if (client.waits) expect(lines.some(({ span }) => span?.name === "pool.acquire")).toBe(true);
  });
});

test("a directive shows the queries of one request alone", async () => {
  const { stdout } = await run(CLIENTS["pg with callbacks"], {
    TRACE_LOG: 'info,[request{path="/7"}]=debug',
    TRACE_AUTO_SLOW_MS: "60000",
  });
  const queries = jsonLines(stdout).filter(({ fields }) => fields.message === "query completed");
  expect(queries.map(({ span }) => span.statement)).toEqual(["select $1::text as t7", "select ? as t7"]);
});

test("a slow query is a warning that has its statement, even where the filter disables its span", async () => {
  const { stdout } = await run(CLIENTS["pg with promises"], { TRACE_LOG: "warn", TRACE_AUTO_SLOW_MS: "0" });
  const slow = jsonLines(stdout).filter(({ fields }) => fields.message === "slow query");
  expect(slow.map(({ fields }) => fields.statement)).toContain("select $1::text as t7, ?");
});

test("a part that is switched off logs nothing", async () => {
  const { stdout } = await run(CLIENTS["pg with promises"], { TRACE_LOG: "debug", TRACE_AUTO_DISABLE: "pg" });
  expect(stdout).toContain("request completed");
  expect(stdout).not.toContain("db::pg");
});

test("a rejection of pg that the program forgets still ends it", async () => {
  const program = `const url = "${postgres.url}"; ${PG} pool.query("select nothing");`;
  const { code, stdout } = await runNode(program, { flags: REGISTER });
  expect([code, jsonLines(stdout).at(-1).level]).toEqual([1, "ERROR"]);
});

test("a pg that is passed in is traced once, and no more after the undoing", async () => {
  const { stdout } = await runNode(`const url = "${postgres.url}"; ${PG}
    import { autoInstrument } from "@trace/auto";
    import { init } from "@trace/fmt";
    init({ filter: "debug", format: "json" });
    const { query } = pg.Client.prototype;
    const undo = autoInstrument({ modules: { pg } });
    await pool.query("select 1 as a");
    undo();
    await pool.query("select 1 as b");
    if (pg.Client.prototype.query !== query) console.log("still wrapped");
    await close();`);
  expect(jsonLines(stdout).flatMap(({ span }) => span.statement ?? [])).toEqual(["select ? as a"]);
});

test("connections that are open before autoInstrument is called are traced from their next query", async () => {
  const { stdout } =
    await runNode(`import { autoInstrument } from "@trace/auto"; import { init } from "@trace/fmt";
    import Redis from "ioredis"; import mysql from "mysql2/promise"; import pg from "pg";
    const [my, pool, redis] = [await mysql.createConnection("${mariadb.url}"), new pg.Pool({ connectionString: "${postgres.url}" }), new Redis("${redis.url}")];
    await Promise.all([pool.query("select 1"), redis.ping()]);
    init({ filter: "debug", format: "json" });
    autoInstrument();
    for (const client of [my, pool]) await client.query("select 1 as a");
    await redis.hgetall("cart");
    process.exit();`);
  expect(jsonLines(stdout).map(({ span }) => span.statement)).toEqual([
    "select ? as a",
    "select ? as a",
    "HGETALL cart",
  ]);
});

describe.for(["postgres", "postgres-3"])("%s", (name) => {
  const logged = async (body) => {
    const { stdout, stderr } = await runNode(
      `import { tracer } from "@trace/core"; import postgres from "${name}";
      const sql = postgres("${postgres.url}", { max: 1, onnotice: () => log.info("notice") });
      const log = tracer("app");
      await log.inSpan("request", { path: "/a" }, async () => { ${body} });
      await sql.end();`,
      { flags: REGISTER, env: { TRACE_LOG: "debug", TRACE_AUTO_SLOW_MS: "60000" } },
    );
    expect(stderr).toBe("");
    return jsonLines(stdout).map((line) => [requestOf(line), line.span?.statement, line.fields.message]);
  };

  test("a statement is the text that was sent, and the library's own queries have no lines", async () => {
    const lines = await logged(`
      await sql\`select \${sql({ plan: "pro" })} \${sql\`where \${1} in \${sql([1, 2])}\`} and \${[1]}::int[] is not null\`;`);
    expect(lines).toEqual([
      ["/a", 'select $1 as "plan" where $2 in ($3,$4) and $5::int[] is not null', "query completed"],
    ]);
  });

  test("notices and notifications belong to no request", async () => {
    const lines = await logged(`await sql\`drop table if exists nothing\`;
      await new Promise((resolve) => sql.listen("news", () => resolve(log.info("heard"))).then(() => sql.notify("news", "a")));`);
    expect(lines.filter(([, statement]) => !statement)).toEqual([
      [undefined, undefined, "notice"],
      [undefined, undefined, "heard"],
    ]);
  });

  test("a query that the program cancels is aborted", async () => {
    const lines = await logged(`const other = postgres("${postgres.url}");
      const slow = sql\`select pg_sleep(60) as "${name}"\`.execute();
      while (!(await other\`select from pg_stat_activity where wait_event = 'PgSleep'\`).count);
      slow.cancel();
      await slow.catch(() => other.end());`);
    expect(lines.filter(([, statement]) => statement.includes("pg_sleep"))).toEqual([
      ["/a", `select pg_sleep(?) as "${name}"`, "query aborted"],
    ]);
  });
});
