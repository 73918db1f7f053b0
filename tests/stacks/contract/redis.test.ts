import { setTimeout } from "node:timers/promises";
import Redis from "ioredis";
import OldestRedis from "ioredis-4";
import * as nodeRedis from "redis";
import * as nodeRedis4 from "redis-4";
import * as nodeRedis40 from "redis-4.0";
import * as nodeRedis5 from "redis-5";
import { describe, expect, test } from "vitest";
import { DROP, keepsContract, useRelay, viaCallback } from "../support/contract.ts";
import { useRedis } from "../support/databases.ts";
import { underFlag } from "../support/flag.ts";
import { freePort } from "../support/server.ts";

const redis = useRedis();
const relay = useRelay(redis);

describe.for([
  ["the newest", Redis, {}],
  ["the newest, with auto-pipelining", Redis, { enableAutoPipelining: true }],
  ["4", OldestRedis, {}],
  ["4, with auto-pipelining", OldestRedis, { enableAutoPipelining: true }],
])("ioredis, %s", ([, Client, options]) => {
  /** A client that one request has to itself, and that gives up when it has no connection. */
  const single = (url) => new Client(url, { ...options, retryStrategy: () => null }).on("error", () => {});
  keepsContract({
    // The first commands wait for the connection.
    connect: (idle) => new Client(relay.url, options).on("ready", idle).on("end", idle),
    close: (client) => client.disconnect(),
    calls: {
      promise: async (client, { mark, secret }) => [
        await client.set(mark, secret),
        await client.strlen(mark),
      ],
      callback: (client, { mark, secret, seen }) =>
        viaCallback(seen, (done) => client.set(mark, secret, done)),
      pipeline: (client, { mark, secret }) => client.pipeline().set(mark, secret).strlen(mark).exec(),
      transaction: (client, { mark, secret }) => client.multi().set(mark, secret).strlen(mark).exec(),
      "a script that the server does not know": (client, { mark }) =>
        client.evalsha("0".repeat(40), 1, mark).catch(() => "unknown"),
      script: (client, { mark, secret }) => client.eval("return #ARGV[1]", 1, mark, secret),
      stream: (client, { mark, seen }) =>
        new Promise((resolve) =>
          client
            .sscanStream(`${mark}:set`)
            .on("data", seen)
            .on("end", () => resolve(seen("end"))),
        ),
    },
    failures: {
      promise: (client, { mark, secret }) => client.incrby(mark, secret),
      callback: (client, { mark, secret, seen }) =>
        viaCallback(seen, (done) => client.incrby(mark, secret, done)),
      forgotten: async (client, { mark, secret }) => {
        client.incrby(mark, secret);
        await client.ping();
      },
      transaction: (client, { mark, secret }) => client.multi().incrby(mark, secret).exec(),
      "a value in the command's name": (client, { mark, secret }) =>
        client.sendCommand(new Client.Command(`SET ${mark} ${secret}`)),
      CLIENT: (client, { secret }) => client.client("KILL", secret),
      "a lost connection": (_, { mark }) => single(relay.url).set(mark, DROP),
      "no server": async (_, { mark, secret }) =>
        single(`redis://127.0.0.1:${await freePort()}`).set(mark, secret),
    },
  });
});

/** The ways of calling that every version of node-redis has. */
const NODE_REDIS_CALLS = {
  promise: async (client, { mark, secret }) => [await client.set(mark, secret), await client.strLen(mark)],
  raw: (client, { mark, secret }) => client.sendCommand(["SET", mark, secret]),
  pipeline: (client, { mark, secret }) => client.multi().set(mark, secret).strLen(mark).execAsPipeline(),
  transaction: (client, { mark, secret }) => client.multi().set(mark, secret).strLen(mark).exec(),
};

describe.for([
  ["the newest", nodeRedis],
  ["5", nodeRedis5],
])("node-redis, %s", ([, { createClient, createClientPool }]) => {
  const ways = {
    calls: {
      ...NODE_REDIS_CALLS,
    },
    failures: {
      promise: (client, { mark, secret }) => client.sendCommand(["INCRBY", mark, secret]),
      forgotten: async (client, { mark, secret }) => {
        client.sendCommand(["INCRBY", mark, secret]);
        await client.ping();
        await setTimeout(50);
      },
      pipeline: (client, { mark, secret }) =>
        client.multi().addCommand(["INCRBY", mark, secret]).execAsPipeline(),
      transaction: (client, { mark, secret }) => client.multi().addCommand(["INCRBY", mark, secret]).exec(),
      async "a lost connection"(_, { mark }) {
        const own = createClient({ url: relay.url, socket: { reconnectStrategy: false } }).on(
          "error",
          () => {},
        );
        return (await own.connect()).set(mark, DROP);
      },
    },
  };

  describe("one client", () => {
    keepsContract({
      connect: (idle) => createClient({ url: relay.url }).on("ready", idle).connect(),
      close: (client) => client.close(),
      ...ways,
    });
  });

  describe("a pool", () => {
    keepsContract({
      async connect() {
        const pool = createClientPool({ url: relay.url }, { maximum: 2 });
        await pool.connect();
        return pool;
      },
      close: (pool) => pool.close(),
      calls: {
        ...ways.calls,
        execute: (pool, { mark, secret, seen }) =>
          pool.execute((client) => client.set(mark, secret, seen("acquired"))),
      },
      failures: ways.failures,
    });
  });
});

describe.for([
  ["4", nodeRedis4],
  ["4.0", nodeRedis40],
])("node-redis, %s", ([version, { createClient, commandOptions }]) => {
  const subject = (options) => ({
    async connect(idle) {
      const client = createClient({ url: relay.url, isolationPoolOptions: { max: 2 }, ...options });
      await client.on("ready", idle).connect();
      return client;
    },
    close: (client) => client.disconnect(),
  });

  keepsContract({
    ...subject(),
    calls: {
      ...NODE_REDIS_CALLS,
      "an isolated command": (client, { mark, secret }) =>
        client.set(commandOptions({ isolated: true }), mark, secret),
      executeIsolated: (client, { mark, secret, seen }) =>
        client.executeIsolated((own) => own.set(mark, secret, seen("acquired"))),
    },
    failures: {
      promise: (client, { mark, secret }) => client.sendCommand(["INCRBY", mark, secret]),
      async forgotten(client, { mark, secret }) {
        client.sendCommand(["INCRBY", mark, secret]);
        await client.ping();
      },
      pipeline: (client, { mark, secret }) =>
        client.multi().addCommand(["INCRBY", mark, secret]).execAsPipeline(),
      transaction: (client, { mark, secret }) => client.multi().addCommand(["INCRBY", mark, secret]).exec(),
      "a closed client": (_, { mark, secret }) => createClient().sendCommand(["SET", mark, secret]),
      // Version 4.0 cannot be told not to reconnect.
      ...(version === "4" && {
        async "a lost connection"(_, { mark }) {
          const own = createClient({ url: relay.url, socket: { reconnectStrategy: false } });
          return (await own.on("error", () => {}).connect()).set(mark, DROP);
        },
      }),
    },
  });

  describe("in legacy mode", () => {
    keepsContract({
      ...subject({ legacyMode: true }),
      calls: {
        callback: (client, { mark, secret, seen }) =>
          viaCallback(seen, (done) => client.set(mark, secret, done)),
        v4: (client, { mark, secret }) => client.v4.set(mark, secret),
        transaction: (client, { mark, secret, seen }) =>
          viaCallback(seen, (done) => client.multi().set(mark, secret).exec(done)),
      },
      failures: {
        callback: (client, { mark, secret, seen }) =>
          viaCallback(seen, (done) => client.sendCommand(["INCRBY", mark, secret], done)),
      },
    });
  });
});

test.for(["ioredis", "ioredis-4", "redis", "redis-4"])(
  "what %s sends on connecting is not logged, unlike the same command from the program",
  async (name) => {
    const { lines } = await underFlag(
      `const library = await load("${name}");
      const url = "redis://default:any@${redis.host}:${redis.port}/2";
      const client = ${name.startsWith("io") ? "new library(url)" : "await library.createClient({ url }).connect()"};
      await client.select(3);
      await client.disconnect();`,
      { format: "cjs", env: { TRACE_LOG: "debug" } },
    );
    expect(lines.map(({ span }) => span.statement)).toEqual(["SELECT 3"]);
  },
);
