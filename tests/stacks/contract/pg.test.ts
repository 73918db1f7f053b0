import { autoInstrument } from "@trace/auto";
import Bluebird from "bluebird";
import pg from "pg";
import oldest from "pg-8.0";
import Cursor from "pg-cursor";
import QueryStream from "pg-query-stream";
import { describe, expect, test } from "vitest";
import { DROP, keepsContract, useRelay, viaCallback, viaStream } from "../support/contract.ts";
import { usePostgres } from "../support/databases.ts";
import { underFlag } from "../support/flag.ts";

const postgres = usePostgres();
const relay = useRelay(postgres);

const good = (mark) => `select length($1::text) as ${mark} from generate_series(1, 3)`;
const bad = (mark) => `select $1::int as ${mark}`;
const rows = (result) => result.rows;

async function withClient(pool, use) {
  const client = await pool.connect();
  try {
    return await use(client);
  } finally {
    client.release();
  }
}

const pooled = ({ Pool }, options) => ({
  connect: (idle) =>
    new Pool({ connectionString: relay.url, max: 2, ...options })
      .on("connect", (client) => idle(client.on("notice", idle).on("error", idle)))
      .on("remove", idle)
      .on("error", idle),
  close: (pool) => pool.end(),
});

describe.for([
  ["the newest", pg],
  ["8.0", oldest],
])("pg, %s", ([, library]) => {
  keepsContract({
    ...pooled(library),
    calls: {
      promise: (pool, { mark, secret }) => pool.query(good(mark), [secret]).then(rows),
      literal: (pool, { mark, secret }) => pool.query(`select '${secret}' as ${mark}`).then(rows),
      callback: (pool, { mark, secret, seen }) =>
        viaCallback(seen, (done) => pool.query(good(mark), [secret], done), rows),
      "callback in the config": (pool, { mark, secret, seen }) =>
        withClient(pool, (client) =>
          viaCallback(
            seen,
            (callback) => client.query({ text: good(mark), values: [secret], callback }),
            rows,
          ),
        ),
      "connect with a callback": (pool, { mark, secret, seen }) =>
        new Promise((resolve) =>
          pool.connect((_, client, release) => {
            seen("connected");
            client.query(good(mark), [secret], () => resolve(release(seen("answered"))));
          }),
        ),
      "a Query's events": (pool, { mark, secret, seen }) =>
        withClient(
          pool,
          (client) =>
            new Promise((resolve) =>
              client
                .query(new library.Query(good(mark), [secret]))
                .on("row", (row) => seen(row))
                .on("end", () => resolve(seen("end"))),
            ),
        ),
      notice: (pool, { mark }) => pool.query(`drop table if exists ${mark}`).then(rows),
    },
    failures: {
      promise: (pool, { mark, secret }) => pool.query(bad(mark), [secret]),
      callback: (pool, { mark, secret, seen }) =>
        viaCallback(seen, (done) => pool.query(bad(mark), [secret], done)),
      forgotten: (pool, { mark, secret }) =>
        withClient(pool, (client) => {
          client.query(bad(mark), [secret]);
          return new Promise((resolve) => client.once("drain", resolve));
        }),
      "a lost connection": (pool, { mark }) => pool.query(good(mark), [DROP]),
    },
  });
});

describe("pg with Bluebird's promises", () => {
  keepsContract({
    trace: () => autoInstrument(),
    ...pooled(pg, { Promise: Bluebird }),
    calls: {
      "one after another": (pool, { mark, secret, seen }) =>
        pool
          .query(good(mark), [secret])
          .tap(() => seen("first"))
          .then(() => pool.query(good(mark), [secret]))
          .then(rows),
    },
    failures: {
      "in a combinator": (pool, { mark, secret }) =>
        withClient(pool, (client) => Bluebird.all([client.query(bad(mark), [secret])])),
    },
  });
});

describe("pg's cursors and streams", () => {
  keepsContract({
    ...pooled(pg),
    calls: {
      cursor: (pool, { mark, secret, seen }) =>
        withClient(pool, async (client) => {
          const cursor = client.query(new Cursor(good(mark), [secret])).on("row", (row) => seen(row));
          await viaCallback(seen, (done) => cursor.read(2, done));
          await viaCallback(seen, (done) => cursor.read(2, done));
        }),
      "a cursor that is closed early": (pool, { mark, secret, seen }) =>
        withClient(pool, async (client) => {
          const cursor = client.query(new Cursor(good(mark), [secret]));
          seen(await cursor.read(1));
          await viaCallback(seen, (done) => cursor.close(done));
        }),
      stream: (pool, { mark, secret, seen }) =>
        withClient(pool, (client) =>
          viaStream(seen, client.query(new QueryStream(good(mark), [secret], { batchSize: 1 }))),
        ),
    },
    failures: {
      cursor: (pool, { mark, secret }) =>
        withClient(pool, (client) => client.query(new Cursor(bad(mark), [secret])).read(1)),
      stream: (pool, { mark, secret, seen }) =>
        withClient(pool, (client) => viaStream(seen, client.query(new QueryStream(bad(mark), [secret])))),
      timeout: (pool, { mark }) => pool.query({ text: `select pg_sleep(5) as ${mark}`, query_timeout: 20 }),
    },
  });
});

test("a cursor and a stream are never slow queries", async () => {
  const { lines } = await underFlag(
    `const client = new (await load("pg")).Client("${postgres.url}");
    await client.connect();
    await client.query(new (await load("pg-cursor"))("select 1")).read(9);
    await client.query(new (await load("pg-query-stream"))("select 1")).toArray();
    await client.query("select 1 as plain");
    await client.end();`,
    { format: "cjs", env: { TRACE_LOG: "warn", TRACE_AUTO_SLOW_MS: "0" } },
  );
  expect(lines.map(({ fields }) => fields.statement)).toEqual(["select ? as plain"]);
});
