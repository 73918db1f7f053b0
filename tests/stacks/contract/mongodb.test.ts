import { once } from "node:events";
import { MongoClient } from "mongodb";
import { MongoClient as OldestClient } from "mongodb-4";
import mongoose from "mongoose";
import { describe } from "vitest";
import { DROP, keepsContract, useRelay, viaCallback, viaStream } from "../support/contract.ts";
import { useMongo } from "../support/databases.ts";
import { freePort } from "../support/server.ts";

const mongo = useMongo();
const relay = useRelay(mongo);
const OPTIONS = { maxPoolSize: 2, directConnection: true, retryReads: false };

/** Three documents, with no need of a collection that has any. */
const three = (mark, secret) => [
  { $documents: [{ n: 1 }, { n: 2 }, { n: 3 }] },
  { $match: { [mark]: { $ne: secret } } },
];

describe.for([
  ["the newest", MongoClient, false],
  ["4", OldestClient, true],
])("mongodb, %s", ([, Client, hasCallbacks]) => {
  const items = (client) => client.db().collection("items");
  keepsContract({
    connect: (idle) =>
      new Client(relay.url, OPTIONS)
        .on("connectionReady", idle)
        .on("serverHeartbeatSucceeded", idle)
        .connect(),
    close: (client) => client.close(),
    calls: {
      promise: (client, { mark, secret }) => items(client).findOne({ [mark]: secret }),
      cursor: (client, { mark, secret }) =>
        client.db().aggregate(three(mark, secret), { batchSize: 1 }).toArray(),
      stream: (client, { mark, secret, seen }) =>
        viaStream(seen, client.db().aggregate(three(mark, secret), { batchSize: 1 }).stream()),
      ...(!hasCallbacks && {
        async "a client that is closed during a query"(_, { mark }) {
          const own = await new Client(relay.url, { ...OPTIONS, monitorCommands: true }).connect();
          const slow = { $function: { body: "function () { sleep(2000); }", args: [], lang: "js" } };
          const pending = own
            .db()
            .aggregate([{ $documents: [{}] }, { $set: { [mark]: slow } }])
            .toArray()
            .catch(({ name }) => name);
          await once(own, "commandStarted");
          await own.close();
          return pending;
        },
      }),
      ...(hasCallbacks && {
        callback: (client, { mark, secret, seen }) =>
          viaCallback(seen, (done) => items(client).findOne({ [mark]: secret }, done)),
      }),
    },
    failures: {
      promise: (client, { mark, secret }) => items(client).findOne({ [mark]: { $in: secret } }),
      "a duplicate key": (client, { mark, secret }) =>
        items(client).insertMany([{ _id: mark + secret }, { _id: mark + secret }]),
      ...(!hasCallbacks && {
        "a duplicate key in a bulk write": (client, { mark, secret }) =>
          client.bulkWrite(
            [1, 2].map(() => ({
              namespace: "test.bulk",
              name: "insertOne",
              document: { _id: mark + secret },
            })),
          ),
      }),
      forgotten: (client, { mark, secret }) =>
        new Promise(
          (resolve) =>
            void items(client)
              .findOne({ [mark]: { $in: secret } })
              .finally(resolve),
        ),
      async "a lost connection"(_, { mark }) {
        const own = await new Client(relay.url, OPTIONS).connect();
        await items(own)
          .findOne({ [mark]: DROP })
          .catch(() => {});
        await own.close();
      },
      async "no server"(_, { mark, secret }) {
        const own = new Client(`mongodb://127.0.0.1:${await freePort()}`, { serverSelectionTimeoutMS: 50 });
        await items(own)
          .findOne({ [mark]: secret })
          .catch(() => {});
        await own.close();
      },
    },
  });
});

describe("Mongoose", () => {
  const schema = new mongoose.Schema({}, { strict: false, autoCreate: false, autoIndex: false });
  keepsContract({
    async connect() {
      const connection = await mongoose.createConnection(relay.url, OPTIONS).asPromise();
      return { connection, Thing: connection.model("Thing", schema) };
    },
    close: ({ connection }) => connection.close(),
    calls: {
      "a hook of the program's that throws": ({ Thing }, { mark }) =>
        Thing.findOne({ [mark]: 1 }).post(() => mark.missing()),
      query: ({ Thing }, { mark, secret }) => Thing.find({ [mark]: secret }).lean(),
      cursor: ({ Thing }, { mark, secret, seen }) =>
        Thing.find({ [mark]: secret })
          .cursor()
          .eachAsync(seen),
      "a cursor as a stream": ({ Thing }, { mark, secret, seen }) =>
        viaStream(seen, Thing.find({ [mark]: secret }).cursor()),
    },
    failures: {
      "refused by the server": ({ Thing }, { mark, secret }) =>
        Thing.aggregate([{ $match: { [mark]: { $in: secret } } }]),
      "refused by Mongoose": ({ Thing }, { secret }) => Thing.findById(secret),
    },
  });
});
