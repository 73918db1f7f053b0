import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { beforeAll, describe, expect, test } from "vitest";
import { jsonLines } from "../support/process.ts";
import { runBundled } from "./support/flag.ts";
import { nodeVersion, runNode, STACKS } from "./support/project.ts";

const REGISTER = ["--import", "@trace/auto/register"];
const REQUIRE =
  'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
const ADDON = join(STACKS, `node_modules/better-sqlite3/prebuilds/${process.platform}-${process.arch}.node`);
const IS_NODE_20 = process.version.startsWith("v20.");

/** No one release of Node has them all, so each is tested in a process of its own. */
const LIBRARIES = {
  "better-sqlite3 8": { node: process.execPath, load: 'import Database from "better-sqlite3-8";' },
  "the newest better-sqlite3": {
    node: nodeVersion(24),
    load: `${REQUIRE} const Database = require("better-sqlite3");`,
  },
  "node:sqlite of Node 22": {
    node: nodeVersion(22),
    load: 'import { DatabaseSync as Database } from "node:sqlite";',
  },
  "node:sqlite of Node 26": {
    node: nodeVersion(26),
    load: 'import { DatabaseSync as Database } from "node:sqlite";',
  },
};

const run = (source, node = nodeVersion(24), env = { TRACE_LOG: "debug" }) =>
  runNode(source, { node, flags: REGISTER, env });
const queriesIn = (stdout) =>
  jsonLines(stdout)
    .filter(({ target }) => target === "db::sqlite")
    .map(({ span, fields }) => `${fields.message}: ${span.statement}`);

/** Version 8 has no binary on npm, and compiles only for Node 20. Without optimisation that takes a fifth of the time. */
async function compileOldest() {
  const cwd = join(STACKS, "node_modules/better-sqlite3-8");
  if (existsSync(join(cwd, "build/Release/better_sqlite3.node"))) return;
  const build = `node-gyp rebuild --jobs=2 --nodedir=${JSON.stringify(join(process.execPath, "../.."))}`;
  const env = { ...process.env, CFLAGS: "-O0 -w", CXXFLAGS: "-O0 -w" };
  await promisify(execFile)("npm", ["exec", "--offline", "--no-update-notifier", "-c", build], { cwd, env });
}

describe.for(Object.keys(LIBRARIES).slice(IS_NODE_20 ? 0 : 1))("%s", (name) => {
  const { node, load } = LIBRARIES[name];
  if (name.endsWith(" 8")) beforeAll(compileOldest, 600_000);

  test("every kind of call keeps the contract", async () => {
    const { stdout, stderr } = await runNode(
      `${load} import { autoInstrument } from "@trace/auto"; import { contract } from "@trace/instrument/contract";
      const good = (mark) => "select length(?) as " + mark + " from (values (1), (2), (3))";
      const bad = (mark) => "select json(?) as " + mark;
      const { transaction, createTagStore } = Database.prototype;
      const tests = contract({
        trace: () => autoInstrument({ servers: false }),
        connect: () => new Database(":memory:"),
        close: (db) => db.close(),
        calls: {
          run: async (db, { mark, secret }) => db.prepare(good(mark)).run(secret),
          get: async (db, { mark, secret }) => db.prepare(good(mark)).get(secret),
          all: async (db, { mark, secret }) => db.prepare(good(mark)).all(secret),
          exec: async (db, { mark, secret }) => void db.exec("select '" + secret + "' as " + mark),
          async iterate(db, { mark, secret, seen }) {
            const statement = db.prepare(good(mark));
            for (const row of statement.iterate(secret)) seen(await row);
            for (const row of statement.iterate(secret)) return row;
          },
          ...(transaction && {
            pragma: async (db, { mark }) => db.pragma("table_info(" + mark + ")"),
            transaction: async (db, { mark, secret }) => db.transaction(() => db.prepare(good(mark)).get(secret))(),
          }),
          ...(createTagStore && {
            async "a tag store"(db, { secret }) {
              const sql = db.createTagStore();
              return [sql.get\`select \${secret}\`, ...sql.iterate\`select \${secret}\`];
            },
          }),
        },
        failures: {
          get: async (db, { mark, secret }) => db.prepare(bad(mark)).get(secret),
          iterate: async (db, { mark, secret }) => [...db.prepare(bad(mark)).iterate(secret)],
          "a parameter too many": async (db, { mark, secret }) => db.prepare(good(mark)).iterate(secret, secret),
          prepare: async (db, { mark, secret }) => db.prepare("select 1 as " + mark + " '" + secret + "'"),
          exec: async (db, { mark, secret }) => db.exec('select "' + secret + '" as ' + mark),
          ...(createTagStore && { "a tag store": async (db, { secret }) => db.createTagStore().get\`select json(\${secret})\` }),
        },
      });
      for (const { name, run } of tests) await run().catch((error) => console.log(name, error.message));
      console.log("done");`,
      { node },
    );
    expect(stdout, stderr).toBe("done\n");
  });

  test("under the flag each run of a statement is a line, and a failure says what failed", async () => {
    const { stdout } = await run(
      `${load} const db = new Database(":memory:");
      db.exec("create table users (password text unique default 'hunter2')");
      const insert = db.prepare("insert into users values (?)");
      insert.run("hunter2");
      for (const _ of db.prepare("select * from users").iterate()) break;
      try { db.prepare("select emial from users"); } catch {}
      insert.run("hunter2");`,
      node,
    );
    expect(queriesIn(stdout)).toEqual([
      "query completed: create table users (password text unique default ?)",
      "query completed: insert into users values (?)",
      "query aborted: select * from users",
      "query failed: select emial from users",
      "query failed: insert into users values (?)",
    ]);
    const [missing, ...duplicates] = jsonLines(stdout).flatMap(({ fields }) => fields.error?.message ?? []);
    expect(missing).toBe("no such column: emial");
    expect(duplicates).toEqual(Array(2).fill(expect.stringMatching(/^unique /i)));
    expect(stdout).not.toContain("hunter2");
  });

  test("text in double quotes is shown only where SQLite has found it to be a name", async () => {
    const { stdout } = await run(
      `${load} const db = new Database(":memory:");
      for (const sql of [
        'create table t (a default "hunter2")',
        'pragma key = "hunter2"',
        \`select "a" from "t" where "a" = 'say "hunter2"'\`,
        'select "a" from "t" where "a" = "hunter2"',
      ]) try { db.prepare(sql).run(); } catch {}`,
      node,
    );
    expect(queriesIn(stdout).slice(2)).toEqual([
      'query completed: select "a" from "t" where "a" = ?',
      'query failed: select ? from "t" where ? = ?',
    ]);
    expect(stdout).not.toContain("hunter2");
  });

  test("a loop over rows is never a slow query", async () => {
    const { stdout } = await run(
      `${load} const statement = new Database(":memory:").prepare("select 1");
      statement.all();
      for (const _ of statement.iterate());`,
      node,
      { TRACE_LOG: "debug", TRACE_AUTO_SLOW_MS: "0" },
    );
    expect(queriesIn(stdout)).toEqual(["slow query: select ?", "query completed: select ?"]);
  });
});

test("a pragma and the steps of a transaction are queries, before any statement is prepared", async () => {
  const { stdout } = await run(`import Database from "better-sqlite3"; const db = new Database();
    db.pragma("user_version = 7");
    try { db.transaction(() => { throw new Error("mine"); }).immediate(); } catch {}`);
  expect(queriesIn(stdout)).toEqual(
    ["PRAGMA user_version = ?", "BEGIN IMMEDIATE", "ROLLBACK"].map((text) => `query completed: ${text}`),
  );
});

test("a statement that was prepared before autoInstrument is called is traced", async () => {
  const { stdout } = await runNode(
    `import { autoInstrument } from "@trace/auto"; import { init } from "@trace/fmt"; import Database from "better-sqlite3";
    const statement = new Database().prepare("select 1");
    init({ filter: "debug", format: "json" });
    autoInstrument();
    statement.get();`,
    { node: nodeVersion(24) },
  );
  expect(queriesIn(stdout)).toEqual(["query completed: select ?"]);
});

test("an addon in a folder of the program's is traced", async () => {
  const { stdout } = await run(`import { copyFileSync } from "node:fs"; import Database from "better-sqlite3";
    copyFileSync("${ADDON}", "own.node");
    new Database(":memory:", { nativeBinding: "own.node" }).pragma("user_version");`);
  expect(queriesIn(stdout)).toEqual(["query completed: PRAGMA user_version"]);
});

test.for([
  ["where it was installed", ADDON],
  ["copied", "own.node"],
])("inside a bundle, with its addon %s, better-sqlite3 has one line for a query", async ([, addon]) => {
  const { stdout, stderr } = await runBundled(
    `import { copyFileSync } from "node:fs"; import Database from "better-sqlite3";
    copyFileSync("${ADDON}", "own.node");
    new Database(":memory:", { nativeBinding: "${addon}" }).prepare("select 1").get();`,
    { node: nodeVersion(24), env: { TRACE_LOG: "debug" } },
  );
  expect([queriesIn(stdout), stderr]).toEqual([["query completed: select ?"], ""]);
});

describe("node:sqlite", () => {
  test("text in double quotes is masked if the program allows such strings", async () => {
    const { stdout } = await run(`import { DatabaseSync } from "node:sqlite";
      new DatabaseSync(":memory:", { enableDoubleQuotedStringLiterals: true }).prepare('select "hunter2"').get();`);
    expect(queriesIn(stdout)).toEqual(["query completed: select ?"]);
  });

  test.for([
    '(await import("node:sqlite"))',
    'require("node:sqlite")',
    'process.getBuiltinModule("node:sqlite")',
  ])("is traced from its first query when it is loaded with %s", async (loading) => {
    const program = `${REQUIRE} new (${loading}.DatabaseSync)(":memory:").exec("select 1");`;
    for (const major of [22, 24, 26]) {
      const { stdout, stderr } = await run(program, nodeVersion(major));
      expect(queriesIn(stdout)).toEqual(["query completed: select ?"]);
      expect(stderr.includes("ExperimentalWarning: SQLite")).toBe(major === 22);
    }
  });

  test("is not loaded for a program that does not use it", async () => {
    const program = "console.error(process.moduleLoadList.some((name) => name.includes('sqlite')));";
    expect(await run(program, nodeVersion(22))).toMatchObject({ stderr: "false\n" });
  });

  test("is not traced if it is loaded after the undoing", async () => {
    const { stdout, stderr } = await run(`import { autoInstrument } from "@trace/auto"; autoInstrument()();
      new (await import("node:sqlite")).DatabaseSync(":memory:").exec("select 1");
      console.error(Object.getPrototypeOf(process.moduleLoadList) === Array.prototype);`);
    expect([stdout, stderr]).toEqual(["", "true\n"]);
  });
});

test.for([
  [
    "knex",
    `import knex from "knex";
    const db = knex({ client: "better-sqlite3", connection: { filename: ":memory:" }, useNullAsDefault: true });
    await db.raw(USERS);
    const add = (table, password) => db.transaction((tx) => tx(table).insert({ password }));`,
  ],
  [
    "Drizzle",
    `import { drizzle } from "drizzle-orm/better-sqlite3"; import { sqliteTable, text } from "drizzle-orm/sqlite-core";
    const db = drizzle(":memory:");
    db.$client.exec(USERS);
    const add = async (table, password) => db.insert(sqliteTable(table, { password: text() })).values({ password });`,
  ],
  [
    "Kysely",
    `import Database from "better-sqlite3"; import { Kysely, SqliteDialect } from "kysely";
    const db = new Kysely({ dialect: new SqliteDialect({ database: new Database().exec(USERS) }) });
    const add = (table, password) => db.insertInto(table).values({ password }).execute();`,
  ],
])("each query of %s is under its own request, and a failed request has no value", async ([, setUp]) => {
  const { stdout } = await run(`import { once } from "node:events"; import express from "express";
    const tables = ["t0", "t1", "t2", "t3"];
    const USERS = "create table t0 (password unique)";
    ${setUp}
    const server = express()
      .get("/:table", (req, res) => add(req.params.table, "hunter2").then(() => res.end()))
      .use((error, req, res, next) => res.status(500).end())
      .listen(0, "127.0.0.1");
    await once(server, "listening");
    await Promise.all([...tables, "t0"].map((table) => fetch("http://127.0.0.1:" + server.address().port + "/" + table)));
    server.close(() => process.exit()).closeAllConnections();`);
  expect(stdout).not.toContain("hunter2");
  const lines = jsonLines(stdout);
  const inserts = lines.filter(({ span }) => span?.statement?.startsWith("insert"));
  expect(inserts).toHaveLength(5);
  for (const { span, spans } of inserts) expect(span.statement).toContain(spans[0].path.slice(1));
  const failed = lines.filter(({ fields }) => fields.message === "request failed");
  expect(failed.map(({ fields }) => fields.error.message).sort()).toEqual([
    "no such table: t1",
    "no such table: t2",
    "no such table: t3",
    "unique violation",
  ]);
});
