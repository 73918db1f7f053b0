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
    queries: 2,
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
  Mongoose: {
    database: mongo,
    target: "db::mongo",
    code: `import mongoose from "mongoose"; await mongoose.connect(url, { maxPoolSize: 2 });
      const Item = mongoose.model("Item", new mongoose.Schema({}, { strict: false }));
      const close = () => mongoose.disconnect();
      const work = (n, value, done) => Item.find({ ["t" + n]: { $in: [value] } }).then(done);
      const fail = (value) => Item.findById(value);`,
  },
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
    expect(queries.length).toBeGreaterThanOrEqual(REQUESTS * (client.queries ?? 1));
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
