import type { Instrumentation } from "@trace/instrument";
import { ANTHROPIC, BUNDLED_CLIENTS, OPENAI } from "./ai/clients.ts";
import { AMQPLIB } from "./amqplib/amqplib.ts";
import { BLUEBIRD } from "./bluebird.ts";
import { BULLMQ } from "./bullmq/bullmq.ts";
import { EXPRESS, FASTIFY } from "./frameworks.ts";
import { GRAPHQL_CHANNELS } from "./graphql/channels.ts";
import { GRAPHQL, GRAPHQL_TOOLS } from "./graphql/functions.ts";
import { BUNDLED_HONO, HONO, HONO_ADAPTER } from "./hono.ts";
import { IOREDIS } from "./ioredis.ts";
import { KOA } from "./koa.ts";
import { MONGODB } from "./mongodb.ts";
import { MYSQL2 } from "./mysql2.ts";
import { NEST } from "./nest.ts";
import { NEXT } from "./next.ts";
import { NODE_REDIS } from "./node-redis.ts";
import { PG } from "./pg.ts";
import { BUNDLED_POSTGRES } from "./postgres/bundled.ts";
import { POSTGRES } from "./postgres/postgres.ts";
import { BUNDLED_PRISMA, PRISMA } from "./prisma/prisma.ts";
import { BETTER_SQLITE3, BUNDLED_BETTER_SQLITE3 } from "./sqlite/better-sqlite3.ts";
import { NODE_SQLITE } from "./sqlite/node-sqlite.ts";
import { WS } from "./ws/ws.ts";

/** The options that turn a part off. */
export const PARTS = [
  "servers",
  "clients",
  "pg",
  "mysql",
  "redis",
  "mongo",
  "sqlite",
  "prisma",
  "jobs",
  "graphql",
  "ws",
  "ai",
] as const;

/** The libraries of each part. `@trace/http` has Node's own servers and clients, Express, Fastify and undici. */
export const LIBRARIES: Readonly<Record<(typeof PARTS)[number], readonly Instrumentation[]>> = {
  servers: [EXPRESS, FASTIFY, HONO, HONO_ADAPTER, BUNDLED_HONO, KOA, NEST, NEXT, BLUEBIRD],
  clients: [],
  pg: [PG, BUNDLED_POSTGRES, POSTGRES],
  mysql: [MYSQL2],
  redis: [IOREDIS, NODE_REDIS],
  mongo: [MONGODB],
  sqlite: [BETTER_SQLITE3, BUNDLED_BETTER_SQLITE3, NODE_SQLITE],
  prisma: [BUNDLED_PRISMA, PRISMA],
  jobs: [BULLMQ, AMQPLIB],
  graphql: [GRAPHQL, GRAPHQL_CHANNELS, GRAPHQL_TOOLS],
  ws: [WS],
  ai: [OPENAI, ANTHROPIC, BUNDLED_CLIENTS],
};
