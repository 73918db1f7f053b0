import { currentSpan, tracer } from "@trace/core";
import { capture } from "@trace/mock";
import { sql } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import connect from "knex";
import mongoose from "mongoose";
import connectPostgresJs from "postgres";
import { describe, expect, onTestFinished, test } from "vitest";
import { useMongo, usePostgres } from "./support/databases.ts";

const log = tracer("db");
const here = () => currentSpan()?.metadata.name;

const postgres = usePostgres();

describe("knex", () => {
  /** A table of three users, and the span that each later query was sent from. */
  async function users() {
    const knex = connect({ client: "pg", connection: postgres.url });
    onTestFinished(() => knex.destroy());
    await knex.raw("drop table if exists u; create table u as select generate_series(1, 3) as id");
    const sent = [];
    knex.on("query", () => sent.push(here()));
    return { knex, sent, left: () => knex("u").orderBy("id").pluck("id") };
  }

  test.each([
    ["info", undefined],
    ["debug", "remove"],
  ])("a delete that is narrowed after instrument removes one row, at %s", async (filter, span) => {
    const { knex, sent, left } = await users();
    const remove = log.instrument(() => knex("u").del(), { name: "remove", level: "debug" });
    await capture(async () => expect(await remove().where({ id: 1 })).toBe(1), { filter });
    expect(sent).toEqual([span]);
    expect(await left()).toEqual([2, 3]);
  });

  test("the caller gets the very builder, which runs once it is awaited, and then its span closes", async () => {
    const { knex, sent } = await users();
    await capture(async () => {
      const builder = knex("u").count();
      let span;
      const given = log.inSpan("q", (opened) => {
        span = opened;
        return builder;
      });
      await knex.raw("select 1");
      expect([given === builder, sent, span.ended]).toEqual([true, [undefined], false]);
      expect(await given).toEqual([{ count: "3" }]);
      expect([sent, span.ended, here()]).toEqual([[undefined, "q"], true, undefined]);
    });
  });

  test("a builder serves as a subquery and in a transaction, and a failed one fails its span", async () => {
    const { knex, left } = await users();
    const first = log.instrument(() => knex("u").min("id"));
    await capture(async () => {
      await knex.transaction((trx) => log.inSpan("del", () => trx("u").del()).whereIn("id", first()));
      let span;
      const broken = log.inSpan("broken", (opened) => {
        span = opened;
        return knex("nowhere");
      });
      const error = await broken.catch((caught) => caught);
      expect([error.code, span.failure.error, span.ended]).toEqual(["42P01", error, true]);
    });
    expect(await left()).toEqual([2, 3]);
  });
});

describe.each([
  [
    "Drizzle",
    () => {
      const db = drizzle(postgres.url);
      onTestFinished(() => db.$client.end());
      return (n) => db.select({ n: sql`6 / ${n}::int` }).from(sql`(select 1) as one`);
    },
  ],
  [
    "postgres.js",
    () => {
      const query = connectPostgresJs(postgres.url);
      onTestFinished(() => query.end());
      return (n) => query`select 6 / ${n}::int as n`;
    },
  ],
])("a query of %s", (_, open) => {
  test.each([
    ["await", (query) => query],
    ["execute", (query) => query.execute()],
    ["catch", (query) => query.catch((error) => Promise.reject(error))],
  ])("gains no property, and ends or fails its span through %s", async (_, start) => {
    const divideBy = open();
    const { spans } = await capture(async () => {
      const query = divideBy(2);
      const keys = Reflect.ownKeys(query);
      expect([log.inSpan("good", () => query) === query, Reflect.ownKeys(query)]).toEqual([true, keys]);
      expect([...(await start(query))]).toEqual([{ n: 3 }]);
      await expect(async () => await start(log.inSpan("bad", () => divideBy(0)))).rejects.toThrow();
    });
    expect(spans.map(({ closed, failure }) => [closed, failure !== undefined])).toEqual([
      [true, false],
      [true, true],
    ]);
  });
});

describe("mongoose", () => {
  const mongo = useMongo();

  test("a query, which refuses to run twice, runs in its span through await and exec", async () => {
    const connection = await mongoose.createConnection(mongo.url).asPromise();
    onTestFinished(() => connection.close());
    const sent = [];
    const schema = new mongoose.Schema({ n: Number }).pre("find", () => void sent.push(here()));
    const User = connection.model("User", schema);
    await User.create([{ n: 1 }, { n: 2 }]);
    const find = log.instrument(() => User.find(), { name: "find" });
    await capture(async () => {
      expect(await find().where({ n: 1 }).lean()).toMatchObject([{ n: 1 }]);
      expect(await find().where({ n: 2 }).lean().exec()).toMatchObject([{ n: 2 }]);
    });
    expect(sent).toEqual(["find", "find"]);
  });
});
