import { expect, test } from "vitest";
import { usePostgres, useRedis } from "../support/databases.ts";
import { HOST } from "../support/server.ts";
import { EACH_THEIR_OWN, ownersOf, SECRET, USERS, visit } from "./visit.ts";

const [postgres, redis] = [usePostgres(), useRedis()];

/** ES modules, with Hono, postgres.js, BullMQ and pino. */
const source = (port, run) => `
  import { serve } from "@hono/node-server";
  import { Queue, QueueEvents, Worker } from "bullmq";
  import { Hono } from "hono";
  import pino from "pino";
  import postgres from "postgres";

  const log = pino(pino.destination({ sync: true }));
  const sql = postgres("${postgres.url}", { max: 2 });
  const connection = { host: "${HOST}", port: ${redis.port} };
  const [queue, events] = [new Queue("${run}", { connection }), new QueueEvents("${run}", { connection })];
  new Worker("${run}", async ({ data }) => {
    await sql\`select \${data.card}::text as \${sql("mail_" + data.user)}\`;
    log.info("mailed " + data.user);
  }, { connection, concurrency: 2 });
  await events.waitUntilReady();

  const app = new Hono().onError((error, c) => c.text("sorry", 500));
  app.use((c, next) => (c.set("user", { name: c.req.header("x-user") }), next()));
  app.post("/orders/:user", async (c) => {
    const data = { user: c.req.param("user"), ...(await c.req.json()) };
    await sql\`select pg_sleep(0.01), \${data.card}::text as \${sql("order_" + data.user)}\`;
    log.debug("checked " + data.user);
    await (await queue.add("receipt", data)).waitUntilFinished(events);
    log.info("ordered " + data.user);
    return c.text("ok");
  });
  app.post("/broken", async (c) => c.json(await sql\`select \${(await c.req.json()).card}::text::int\`));
  serve({ fetch: app.fetch, port: ${port}, hostname: "${HOST}" }, () => log.info("ready"));`;

const SHOP = {
  main: "./shop.mjs",
  ready: /"ready"/,
  args: () => [],
  files: (port, run) => ({ "shop.mjs": source(port, run) }),
  statuses: [200, 500],
  async session(user, send) {
    await send("POST", `/orders/${user}`, { card: SECRET });
    await send("POST", "/broken", { card: SECRET });
  },
};

test("a service's own lines, queries and jobs are each under their request, with one user's debug lines", async () => {
  const { lines } = await visit(SHOP, {
    TRACE_AUTO_FIELDS: "user=c.var.user.name",
    TRACE_LOG: "info,db=debug,[request{user=bob}]=debug",
  });
  expect(ownersOf(lines, ({ msg }) => msg?.match(/^ordered .*/)?.[0])).toEqual(EACH_THEIR_OWN);
  expect(ownersOf(lines, ({ statement }) => statement?.match(/order_.*/)?.[0])).toEqual(EACH_THEIR_OWN);
  expect(lines.filter(({ level }) => level === 20)).toMatchObject([
    { msg: "checked bob", requestId: "bob-1" },
  ]);
  expect(lines.filter(({ target }) => target === "db::redis")).toEqual([]);
  for (const user of USERS) {
    const { traceId } = lines.find(({ requestId }) => requestId === `${user}-1`);
    const inJob = lines.filter((line) => line.traceId === traceId && line.requestId === undefined);
    expect(inJob.filter(({ message }) => message !== "connection acquired")).toMatchObject([
      { message: "query completed", jobName: "receipt", statement: expect.stringContaining(`mail_${user}`) },
      { msg: `mailed ${user}` },
      { message: "job completed", queue: "traced", attempt: 1 },
    ]);
  }
}, 90_000);
