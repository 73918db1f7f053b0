import { errorMonitor, once } from "node:events";
import mysql from "mysql2";
import oldest from "mysql2-2";
import { describe } from "vitest";
import { DROP, keepsContract, useRelay, viaCallback, viaStream } from "../support/contract.ts";
import { useMariadb } from "../support/databases.ts";

const mariadb = useMariadb();
const relay = useRelay(mariadb);

const good = (mark) => `select length(?) as ${mark} union all select 2`;
const bad = (mark) => `select ? as ${mark} from nowhere`;
const plain = (rows) => rows.map((row) => ({ ...row }));

/** `use` gets a connection and a function that releases it. */
const withConnection = (pool, seen, use) =>
  new Promise((resolve) =>
    pool.getConnection((_, connection) => {
      seen("connected");
      use(connection).then(() => resolve(connection.release()));
    }),
  );

describe.for([
  ["the newest", mysql],
  ["2", oldest],
])("mysql2, %s", ([, library]) => {
  const options = () => ({ host: relay.host, port: relay.port, user: "root", database: "mysql" });
  const calls = {
    promise: (client, { mark, secret }) =>
      client
        .promise()
        .query(good(mark), [secret])
        .then(([rows]) => plain(rows)),
    callback: (client, { mark, secret, seen }) =>
      viaCallback(seen, (done) => client.query(good(mark), [secret], done), plain),
    execute: (client, { mark, secret, seen }) =>
      viaCallback(seen, (done) => client.execute(good(mark), [secret], done), plain),
    stream: (client, { mark, secret, seen }) => viaStream(seen, client.query(good(mark), [secret]).stream()),
    events: (client, { mark, secret, seen }) =>
      once(
        client.query(good(mark), [secret]).on("result", (row) => seen({ ...row })),
        "end",
      ),
  };
  const failures = {
    promise: (client, { mark, secret }) => client.promise().query(bad(mark), [secret]),
    execute: (client, { mark, secret, seen }) =>
      viaCallback(seen, (done) => client.execute(bad(mark), [secret], done)),
    stream: (client, { mark, secret, seen }) => viaStream(seen, client.query(bad(mark), [secret]).stream()),
  };

  describe("a pool", () => {
    keepsContract({
      connect: (idle) => library.createPool({ ...options(), connectionLimit: 2 }).on("connection", idle),
      close: (pool) => pool.promise().end(),
      calls: {
        ...calls,
        "ping, prepare and its execute": (pool, { mark, secret, seen }) =>
          withConnection(pool, seen, async (connection) => {
            await viaCallback(seen, (done) => connection.ping(done));
            const statement = await new Promise((resolve) =>
              connection.prepare(good(mark), (_, prepared) => resolve(prepared, seen("prepared"))),
            );
            await viaCallback(seen, (done) => statement.execute([secret], done), plain);
          }),
      },
      failures: {
        ...failures,
        prepare: (pool, { mark, seen }) =>
          withConnection(pool, seen, (connection) =>
            viaCallback(seen, (done) => connection.prepare(bad(mark), done)),
          ),
        timeout: (pool, { mark, seen }) =>
          withConnection(pool, seen, async (connection) => {
            await viaCallback(seen, (done) =>
              connection.query({ sql: `select sleep(1) as ${mark}`, timeout: 20 }, done),
            );
            connection.destroy();
          }),
        "a lost connection": (pool, { mark }) => pool.promise().query(good(mark), [DROP]),
        "a connection that is lost during a stream": (pool, { mark, seen }) =>
          withConnection(pool, seen, async (connection) => {
            connection.query(good(mark), [DROP]).stream().resume();
            seen(...(await once(connection, "error")));
          }),
      },
    });
  });

  describe("one connection", () => {
    keepsContract({
      connect: (idle) => library.createConnection(options()).on("connect", idle).on("end", idle),
      close: (connection) => connection.promise().end(),
      calls,
      failures: {
        ...failures,
        "no callback and no listener": async (_, { mark, secret }) => {
          const errors = [];
          const own = library.createConnection(options());
          // Version 2 throws the error, where later ones emit it on the connection.
          const sent = own.on("error", (error) => errors.push(error.code)).query(bad(mark), [secret]);
          await new Promise((resolve) => sent.on(errorMonitor, resolve));
          own.destroy();
          return errors;
        },
      },
    });
  });
});
