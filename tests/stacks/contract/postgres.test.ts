import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { autoInstrument } from "@trace/auto";
import newest from "postgres";
import { describe, expect, test } from "vitest";
import { DROP, keepsContract, useRelay, viaStream } from "../support/contract.ts";
import { usePostgres } from "../support/databases.ts";
import { underFlag } from "../support/flag.ts";
import { writeProject } from "../support/project.ts";
import { freePort } from "../support/server.ts";

const database = usePostgres();
const relay = useRelay(database);

const good = (sql, { mark, secret }) =>
  sql`select length(${secret}::text) as ${sql(mark)} from generate_series(1, 3)`;
const bad = (sql, { mark, secret }) => sql`select ${secret}::text::int as ${sql(mark)}`;
const rows = (result) => [...result];

/** Makes a call on a client that one request has to itself. */
async function alone(sql, call) {
  try {
    return await call(sql);
  } finally {
    await sql.end({ timeout: 0 });
  }
}

describe.for([
  ["the newest", newest, { postgres: newest }],
  ["3", createRequire(import.meta.url)("postgres-3"), {}],
])("postgres.js, %s", ([version, postgres, modules]) => {
  const isNewest = version !== "3";
  /** Keeps one connection for the call, as version 3 cannot queue a query behind a COPY. */
  async function reserved(sql, call) {
    const own = await sql.reserve();
    try {
      return await call(own);
    } finally {
      await own`select 1`.finally(() => own.release());
    }
  }

  keepsContract({
    trace: () => autoInstrument({ servers: false, modules }),
    async connect(idle) {
      const sql = postgres(relay.url, { max: 2, onnotice: idle, onclose: idle });
      await Promise.all([sql`select 1`, sql`select 2`]);
      return sql;
    },
    close: (sql) => sql.end(),
    calls: {
      template: (sql, probe) => good(sql, probe).then(rows),
      unsafe: (sql, { mark, secret }) => sql.unsafe(`select '${secret}' as ${mark}`).then(rows),
      "helpers and fragments": (sql, { mark, secret }) =>
        sql`select ${sql({ [mark]: secret })} where ${secret} in ${sql([secret, "a"])} ${sql`and ${secret} != ''`}`.then(
          rows,
        ),
      file(sql, { mark, secret }) {
        const path = join(writeProject({}), "query.sql");
        writeFileSync(path, `select '${secret}' as ${mark}`);
        return sql.file(path).then(rows);
      },
      "a transaction with a savepoint": (sql, probe) =>
        sql.begin(async (tx) => {
          probe.seen(rows(await good(tx, probe)));
          return tx.savepoint((inner) => good(inner, probe).then(rows));
        }),
      reserve: (sql, probe) => reserved(sql, (own) => good(own, probe).then(rows)),
      forEach: (sql, probe) =>
        good(sql, probe)
          .forEach((row) => void probe.seen(row))
          .then(rows),
      "a cursor with a callback": (sql, probe) =>
        good(sql, probe)
          .cursor(2, (some) => probe.seen(rows(some)))
          .then(() => "done"),
      async "a cursor in a loop"(sql, probe) {
        for await (const some of good(sql, probe).cursor()) probe.seen(rows(some));
      },
      async "a cursor that is left early"(sql, probe) {
        for await (const some of good(sql, probe).cursor()) return rows(some);
      },
      describe: async (sql, probe) => (await good(sql, probe).describe()).types,
      readable: (sql, { mark, secret, seen }) =>
        reserved(sql, async (own) =>
          viaStream(seen, await own.unsafe(`copy (select '${secret}' as ${mark}) to stdout`).readable()),
        ),
      writable: (sql, { mark, secret, seen }) =>
        reserved(sql, async (own) => {
          await own`create temp table ${own(mark)} (a text)`;
          const stream = await own`copy ${own(mark)} from stdin`.writable();
          await once(stream.on("finish", seen).end(`${secret}\n`), "finish");
        }),
      notice: (sql, { mark }) => sql`drop table if exists ${sql(mark)}`.then(rows),
      "cancelled before it is sent"(sql, probe) {
        const query = good(sql, probe).execute();
        query.cancel();
        return query.catch(({ code }) => code);
      },
      ...(isNewest && {
        batch: (sql, probe) => sql.batch([good(sql, probe), good(sql, probe)]).then((all) => all.map(rows)),
      }),
    },
    failures: {
      template: bad,
      "an undefined parameter": (sql, { mark, secret }) =>
        sql`select ${secret}, ${undefined} as ${sql(mark)}`,
      forgotten: (sql, probe) => new Promise((resolve) => void bad(sql, probe).finally(resolve)),
      "in a transaction": (sql, probe) => sql.begin((tx) => bad(tx, probe)),
      async "a cursor"(sql, probe) {
        for await (const some of bad(sql, probe).cursor()) probe.seen(some);
      },
      "a missing file": (sql, { mark }) => sql.file(`${mark}.sql`),
      "a lost connection": (_, { mark }) =>
        alone(postgres(relay.url), (own) => good(own, { mark, secret: DROP })),
      "no server": async (_, probe) =>
        alone(postgres({ host: "127.0.0.1", port: await freePort(), debug: true }), (own) =>
          good(own, probe).catch(({ code }) => code),
        ),
      ...(isNewest && {
        "a timeout": (_, { mark }) =>
          alone(postgres(database.url), (own) =>
            own`select pg_sleep(60) as ${own(mark)}`.signal(AbortSignal.timeout(1)),
          ),
      }),
    },
  });
});

describe.for(["postgres", "postgres-3"])("under the flag, with %s", (name) => {
  async function warningsOf(source, env) {
    const program = `const sql = (await load("${name}")).default("${database.url}"); ${source} await sql.end();`;
    const { lines } = await underFlag(program, { env: { TRACE_LOG: "warn", ...env } });
    return lines.map(({ fields }) => `${fields.message}: ${fields.statement}`);
  }

  test("a cursor is never a slow query", async () => {
    const source = "await sql`select 1 as plain`; for await (const _ of sql`select 1 as paced`.cursor());";
    expect(await warningsOf(source, { TRACE_AUTO_SLOW_MS: "0" })).toEqual(["slow query: select ? as plain"]);
  });

  test("ending a client that listens is no failure", async () => {
    const source = 'await sql.listen("orders", () => {});';
    expect(await warningsOf(source, { TRACE_AUTO_SLOW_MS: "600000" })).toEqual([]);
  });
});
