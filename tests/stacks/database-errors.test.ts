// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are programs
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { startCollector } from "../../examples/opentelemetry/collector.ts";
import { jsonLines } from "../support/process.ts";
import { useMariadb, useMongo, usePostgres, useRedis } from "./support/databases.ts";
import { generate } from "./support/prisma.ts";
import { runNode, writeProject } from "./support/project.ts";
import { freePort } from "./support/server.ts";

const [postgres, mariadb, redis, mongo] = [usePostgres(), useMariadb(), useRedis(), useMongo()];
const REGISTER = ["--import", "@trace/auto/register"];
const UNTRACED = { TRACE_AUTO_DISABLE: "pg,mysql,redis,mongo" };
const SECRET = "hunter2";

const USERS = `drop table if exists users; create table users (password varchar(99) primary key, age int, note text);
  insert into users (password) values ('${SECRET}')`;
const PG = `import pg from "pg"; const pool = new pg.Pool({ connectionString: url }); await pool.query(\`${USERS}\`);`;
const MYSQL = `import mysql from "mysql2/promise";
  const pool = mysql.createPool({ uri: url, multipleStatements: true }); await pool.query(\`${USERS}\`);`;
const KNEX = 'import knex from "knex"; const db = knex({ client: "pg", connection: url });';
const SEQUELIZE = `import { DataTypes, Sequelize } from "sequelize";
  const User = new Sequelize(url, { logging: false }).define("user", {
    password: { type: DataTypes.STRING, primaryKey: true }, age: { type: DataTypes.INTEGER, validate: { max: 150 } },
  }, { timestamps: false });`;
const typeorm = (type) => `import { DataSource, EntitySchema } from "typeorm";
  const columns = { password: { type: "varchar", primary: true }, age: { type: "int" } };
  const User = new EntitySchema({ name: "users", columns });
  const users = (await new DataSource({ type: "${type}", url, entities: [User] }).initialize()).getRepository(User);`;

const UNIQUE = "unique violation";
const INVALID = "invalid value for its type";
const INVALID_FIELD = "invalid value for a field";
const WRONG_TYPE = "Operation against a key holding the wrong kind of value";
const LEFT_OUT = "[message left out, as it may quote a value]";
const ON_KEY = { code: "23505", table: "users", constraint: "users_pkey" };

/**
 * A failure is `[code, message, fields]`. The code fails with `password` in its error, which must be logged with
 * that message. It or an error inside it must have those fields.
 */
const LIBRARIES = {
  pg: {
    database: postgres,
    setUp: `${PG} const insert = () => pool.query("insert into users values ($1)", [password]);
      const wrapped = (wrap) => insert().catch((error) => { throw wrap(error); });`,
    failures: [
      ["insert()", UNIQUE, { name: "DatabaseError", ...ON_KEY }],
      [
        'pool.query("insert into users values (null, 1, $1)", [password])',
        "not-null violation",
        { column: "password" },
      ],
      ['pool.query("select $1::int", ["\\n    at " + password + " (a.js:1:1)\\n"])', INVALID],
      [`pool.query("do $$ begin raise 'no %', '${SECRET}'; end $$")`, "exception raised by a routine"],
      ["Promise.any([insert(), insert()])", UNIQUE, { name: "AggregateError" }],
      ['wrapped((cause) => new Error("not saved: " + cause.detail, { cause }))', UNIQUE, ON_KEY],
      ['wrapped((inner) => Object.assign(new Error("not saved"), { context: { inner } }))', UNIQUE, ON_KEY],
      ["wrapped((error) => ({ ...error }))", UNIQUE, ON_KEY],
      ["wrapped((error) => new Error(error.detail))"],
      ["wrapped((error) => new Error(JSON.stringify(error)))"],
    ],
  },
  ...Object.fromEntries(
    ["postgres", "postgres-3"].map((name) => [
      name,
      {
        database: postgres,
        // With `debug`, an error's query and values are enumerable.
        setUp: `${PG} import postgres from "${name}"; const sql = postgres(url, { debug: true });
          import { sql as raw } from "drizzle-orm"; import { drizzle } from "drizzle-orm/postgres-js";`,
        failures: [
          ["sql`insert into users ${sql({ password })}`", UNIQUE, { name: "PostgresError", ...ON_KEY }],
          ["sql`select ${password}, ${undefined}`", "a parameter is undefined"],
          ["sql`select ${password}`.forEach(() => { throw new Error('mine'); })", LEFT_OUT],
          [
            'postgres({ host: "127.0.0.1", port: closedPort, debug: true })`select ${password}`',
            "connection refused",
          ],
          ["drizzle(sql).execute(raw`insert into users values (${password})`)", UNIQUE, ON_KEY],
        ],
      },
    ]),
  ),
  "pg in German": {
    database: postgres,
    setUp: `${PG} const german = new pg.Pool({ connectionString: url, options: "-c lc_messages=de_DE.UTF-8" });`,
    says: "»hunter2«",
    failures: [
      ['german.query("select $1::int", [password])', INVALID, { code: "22P02" }],
      ['german.query("insert into users values ($1)", [password])', UNIQUE, ON_KEY],
    ],
  },
  mysql2: {
    database: mariadb,
    setUp: MYSQL,
    failures: [
      [
        'pool.query("insert into users (password) values (?)", [password])',
        UNIQUE,
        { code: "ER_DUP_ENTRY", errno: 1062 },
      ],
      [`pool.execute("insert into users values ('a', ?, '')", [password])`, INVALID],
      ['pool.query("select from ?", [password])', "syntax error"],
      [
        'pool.query("select from ?", [password]).catch((error) => { throw new Error("no: " + error.message); })',
      ],
    ],
  },
  knex: {
    database: postgres,
    setUp: PG + KNEX,
    failures: [
      ['db.raw("select ?::int", [password])', INVALID],
      ['db("users").insert({ password })', UNIQUE, ON_KEY],
      ['db("users").insert({ age: password }).catch((error) => { throw new Error(error.message); })'],
      [
        'db.raw("select ?::text, pg_sleep(9)", [password]).timeout(50, { cancel: true })',
        "Defined query timeout",
      ],
      [
        `db.raw("select '${SECRET}', pg_terminate_backend(pg_backend_pid())")`,
        "connection ended by the server",
      ],
    ],
  },
  "knex on MariaDB": {
    database: mariadb,
    setUp: MYSQL + KNEX.replace('"pg"', '"mysql2"'),
    failures: [['db("users").insert({ password })', UNIQUE, { sqlState: "23000" }]],
  },
  Drizzle: {
    database: postgres,
    setUp: `${PG} import { sql } from "drizzle-orm"; import { drizzle } from "drizzle-orm/node-postgres";
      const insert = (pool) => drizzle(pool).execute(sql\`insert into users values (\${password})\`);`,
    failures: [
      ["insert(pool)", UNIQUE, ON_KEY],
      ["insert(pool).catch((error) => { throw new Error(error.message); })"],
      [
        'insert(new pg.Pool({ host: "127.0.0.1", port: closedPort }))',
        "connection refused",
        { address: "127.0.0.1" },
      ],
      [
        "(async (full) => (await full.connect(), insert(full)))(new pg.Pool({ connectionString: url, max: 1, connectionTimeoutMillis: 2000 }))",
        "timeout exceeded when trying to connect",
      ],
    ],
  },
  Sequelize: {
    database: postgres,
    setUp: PG + SEQUELIZE,
    failures: [
      ["User.create({ password })", UNIQUE, ON_KEY],
      ["User.findAll({ where: { age: password } })", INVALID, { name: "SequelizeDatabaseError" }],
      ["User.create({ password, age: 200 })", INVALID_FIELD, { path: "age", kind: "max" }],
    ],
  },
  "Sequelize on MariaDB": {
    database: mariadb,
    setUp: MYSQL + SEQUELIZE,
    failures: [["User.create({ password })", UNIQUE, { name: "SequelizeUniqueConstraintError" }]],
  },
  TypeORM: {
    database: postgres,
    setUp: PG + typeorm("postgres"),
    failures: [
      ["users.insert({ password })", UNIQUE, ON_KEY],
      [
        "users.findOneByOrFail({ password, age: 2 })",
        "Could not find any entity",
        { name: "EntityNotFoundError" },
      ],
    ],
  },
  Kysely: {
    database: postgres,
    setUp: `${PG} import { Kysely, PostgresDialect } from "kysely";
      const db = new Kysely({ dialect: new PostgresDialect({ pool }) });`,
    failures: [
      ['db.insertInto("users").values({ password }).execute()', UNIQUE, ON_KEY],
      [
        'db.selectFrom("users").where("password", "!=", password).executeTakeFirstOrThrow()',
        LEFT_OUT,
        { name: "NoResultError" },
      ],
    ],
  },
  MikroORM: {
    database: postgres,
    setUp: `${PG} import { EntitySchema, MikroORM } from "@mikro-orm/postgresql";
      const properties = { password: { type: "string", primary: true }, age: { type: "number" } };
      const User = new EntitySchema({ name: "User", tableName: "users", properties });
      const { em } = await MikroORM.init({ entities: [User], clientUrl: url });`,
    failures: [
      [
        "em.fork().insert(User, { password })",
        UNIQUE,
        { name: "UniqueConstraintViolationException", ...ON_KEY },
      ],
      ["em.fork().findOneOrFail(User, { password, age: 2 })", LEFT_OUT, { name: "NotFoundError" }],
    ],
  },
  Objection: {
    database: postgres,
    setUp: `${PG + KNEX} import { Model } from "objection";
      class User extends Model { static tableName = "users"; static idColumn = "password"; }`,
    failures: [["User.query(db).insert({ password })", UNIQUE, ON_KEY]],
  },
  Prisma: {
    database: postgres,
    prepare: prismaClient,
    setUp: `${PG} import { PrismaPg } from "@prisma/adapter-pg";
      const { PrismaClient } = (await import(prepared)).default;
      const db = new PrismaClient({ adapter: new PrismaPg(pool) });`,
    failures: [
      [
        "db.users.create({ data: { password } }).catch((cause) => { throw new Error(password, { cause }); })",
        UNIQUE,
        { code: "P2002", model: "users" },
      ],
      ['db.$queryRawUnsafe("select $1::int", password)', INVALID, { code: "22P02" }],
      [
        "db.users.create({ data: { password, age: password } })",
        LEFT_OUT,
        { name: "PrismaClientValidationError" },
      ],
    ],
  },
  Mongoose: {
    database: mongo,
    setUp: `import mongoose from "mongoose"; await mongoose.connect(url);
      const paths = { password: { type: String, unique: true }, age: Number, plan: { type: String, enum: ["pro"] } };
      const User = mongoose.model("User", new mongoose.Schema(paths));
      await User.init(); await User.deleteMany(); await User.create({ password });`,
    failures: [
      ["User.create({ password })", UNIQUE, { code: 11000, index: "password" }],
      ["User.insertMany([{ password }])", UNIQUE, { name: "MongoBulkWriteError" }],
      ["User.findById(password)", INVALID_FIELD, { name: "CastError", path: "_id", kind: "ObjectId" }],
      ["User.create({ age: password, plan: password })", INVALID_FIELD, { path: "plan", kind: "enum" }],
      ["User.create({ plan: password }).catch((error) => { throw new Error(error.message); })"],
    ],
  },
  ioredis: {
    database: redis,
    setUp: 'import Redis from "ioredis"; const client = new Redis(url); await client.set("cart", "text");',
    failures: [
      ['client.hset("cart", password, password)', WRONG_TYPE, { code: "WRONGTYPE", command: "hset" }],
      ['client.call("nothing", password)', "unknown command"],
      ['client.multi().call("nothing", password).exec()', "unknown command", { code: "EXECABORT" }],
      ['client.eval("return redis.error_reply(ARGV[1])", 0, password)', LEFT_OUT, { name: "ReplyError" }],
    ],
  },
  "node-redis": {
    database: redis,
    setUp: 'import { createClient } from "redis"; const client = await createClient({ url }).connect();',
    failures: [
      ['client.sendCommand(["nothing", password])', "unknown command", { code: "ERR" }],
      [
        'client.multi().set("a", password).get("a").lPush("a", "b").exec()',
        WRONG_TYPE,
        { name: "MultiErrorReply" },
      ],
    ],
  },
};

async function prismaClient() {
  const folder = writeProject({});
  await generate(folder, "postgresql", "model users {\n password String @id\n age Int?\n}");
  return join(folder, "client/index.js");
}

/** An Express service, and a request for each failure. The errors that the service itself saw go to stderr. */
const service = async ({ database, setUp, failures, prepare }) => `
  import { once } from "node:events";
  import { inspect } from "node:util";
  import { flush, tracer } from "@trace/core";
  import express from "express";
  const [url, password, closedPort] = ["${database.url}", "${SECRET}", ${await freePort()}];
  const prepared = ${JSON.stringify(await prepare?.())};
  ${setUp}
  const failures = [${failures.map(([code]) => `() => ${code}`).join(",\n")}];
  const seen = [];
  const server = express()
    .get("/:n", async (req, res) => res.json(await failures[req.params.n]()))
    .use((error, req, res, next) => res.status(500).end(() => seen.push(inspect(error, { depth: 9 }))))
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  for (const n in failures) await (await fetch("http://127.0.0.1:" + server.address().port + "/" + n)).text();
  await once(server.close(), "close");
  await flush();
  process.stderr.write(JSON.stringify(seen), () => process.exit());`;

const run = async (library, env) => runNode(await service(library), { flags: REGISTER, env });
const linesOf = (stdout, message) => jsonLines(stdout).filter(({ fields }) => fields.message === message);
const errorsOf = (stdout, message) => linesOf(stdout, message).map(({ fields }) => fields.error);
const withInner = (error) => [
  error,
  ...(error.errors ?? (error.cause ? [error.cause] : [])).flatMap(withInner),
];

describe.for(Object.keys(LIBRARIES))("%s", (name) => {
  const library = LIBRARIES[name];

  test.for([
    ["traced", {}],
    ["not traced", UNTRACED],
  ])("a failed request says what failed and has no value, when the driver is %s", async ([, env]) => {
    const { stdout, stderr, code } = await run(library, { TRACE_LOG: "debug", ...env });
    expect(code, stderr).toBe(0);
    expect(stdout).not.toContain(SECRET);
    expect(stdout.includes('"db::')).toBe(env !== UNTRACED);
    // The program's own errors are whole, and each had the value to lose.
    const seen = JSON.parse(stderr.slice(stderr.lastIndexOf("\n") + 1));
    for (const text of seen) expect(text).toContain(SECRET);
    expect(seen[0]).toContain(library.says ?? SECRET);

    const errors = errorsOf(stdout, "request failed");
    expect(errors).toHaveLength(library.failures.length);
    for (const [n, [source, message = expect.any(String), fields = {}]] of library.failures.entries()) {
      expect.soft(errors[n].message, source).toEqual(message);
      expect.soft(withInner(errors[n]), source).toContainEqual(expect.objectContaining(fields));
    }
  });
});

const one = (name, code) => ({ ...LIBRARIES[name], failures: [[code]] });
const INSERT = 'db("users").insert({ password })';

test("a copy of a traced driver's message is known in any language", async () => {
  const copy =
    'german.query("select $1::int", [password]).catch((error) => { throw new Error("no: " + error.message); })';
  const { stdout } = await run(one("pg in German", copy));
  expect(stdout).not.toContain(SECRET);
  expect(errorsOf(stdout, "request failed")).toMatchObject([{ message: INVALID }]);
});

test.for(["pg", "mysql2"])("a column that is missing is named, from the statement, for %s", async (name) => {
  const { stdout } = await run(one(name, 'pool.query("select emial from users where not age in (1)")'));
  for (const message of ["query failed", "request failed"])
    expect(errorsOf(stdout, message)).toMatchObject([{ message: "undefined column: emial" }]);
});

test("the logged error has the program's frame and its span trace", async () => {
  const save = 'tracer("app").inSpan("save", async function save() { await insert(); })';
  const { stdout } = await run(one("pg", save), { TRACE_FORMAT: "full" });
  expect(stdout).toMatch(/request failed.*\n +error: DatabaseError: unique violation/);
  expect(stdout).toMatch(/at async save .*program\.mjs[\s\S]*raised in request.*save/);
  expect(stdout).not.toContain(SECRET);
});

test("an error that the program logs itself stays as it is", async () => {
  const { stdout } = await run(
    one("pg", 'insert().catch((error) => tracer("app").error("mine", { error }))'),
  );
  expect(errorsOf(stdout, "mine")).toMatchObject([{ detail: expect.stringContaining(SECRET) }]);
});

test("an error after the response has no value", async () => {
  const program = `import express from "express";
    const [url, password] = ["${postgres.url}", "${SECRET}"]; ${PG + KNEX}
    const server = express()
      .get("/", async (req, res) => { await new Promise((resolve) => res.end().once("close", resolve)); await ${INSERT}; })
      .use((error, req, res, next) => process.exit())
      .listen(0, "127.0.0.1", () => fetch("http://127.0.0.1:" + server.address().port));`;
  const { stdout } = await runNode(program, { flags: REGISTER });
  expect(stdout).not.toContain(SECRET);
  expect(errorsOf(stdout, "request failed after its span closed")[0]).toMatchObject(ON_KEY);
});

test.for([
  ["unhandled rejection", `${INSERT}.then()`],
  ["uncaught exception", `${INSERT}.catch((error) => setImmediate(() => { throw error; }))`],
])("the line for an %s has no value, and Node prints what it would have", async ([message, code]) => {
  const program = `const [url, password] = ["${postgres.url}", "${SECRET}"]; ${PG + KNEX} ${code}`;
  const { stdout, stderr, code: exitCode } = await runNode(program, { flags: REGISTER });
  expect(stdout).not.toContain(SECRET);
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining(SECRET)]);
  expect(errorsOf(stdout, message)).toMatchObject([{ message: UNIQUE, ...ON_KEY }]);
});

test("neither the tree nor the OTLP export has a value", async () => {
  const collector = await startCollector();
  onTestFinished(collector.close);
  const { stdout } = await run(one("Drizzle", "insert(pool)"), {
    TRACE_FORMAT: "tree",
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    OTEL_NODE_RESOURCE_DETECTORS: "none",
  });
  for (const text of [stdout, JSON.stringify(collector.spans), JSON.stringify(collector.records)]) {
    expect(text).toContain(UNIQUE);
    expect(text).not.toContain(SECRET);
  }
});

test("a span of the program's own that a database error is thrown in has no value in the tree", async () => {
  const save = `tracer("app").inSpan("save", async () => tracer("app").inSpan("inner", insert))`;
  const { stdout } = await run(one("pg", save), { TRACE_FORMAT: "tree" });
  expect(stdout).toMatch(/save.*failed/);
  expect(stdout).not.toContain(SECRET);
});
