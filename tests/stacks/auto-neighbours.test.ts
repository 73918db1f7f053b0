// The flag beside another tracer, inside a bundle, and behind pools and proxies.
import { join } from "node:path";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { jsonLines, start } from "../support/process.ts";
import { attribute, collector } from "./support/collector.ts";
import { useMariadb, useMongo, usePostgres, useRedis } from "./support/databases.ts";
import { runNode, writeProject } from "./support/project.ts";

const [postgres, mariadb, redis, mongo] = [usePostgres(), useMariadb(), useRedis(), useMongo()];
const FLAG = "@trace/auto/register";
const IMPORT = { flags: ["--import", FLAG] };

describe("beside OpenTelemetry's instrumentations", () => {
  const OTEL = "@opentelemetry/auto-instrumentations-node/register";
  const LOADER = ["--no-warnings", "--experimental-loader", "@opentelemetry/instrumentation/hook.mjs"];
  const body = () => `
    const pool = new pg.Pool({ connectionString: "${postgres.url}" });
    const server = http.createServer((req, res) => pool.query("select 1 as marked").then(() => res.end()));
    server.listen(0, "127.0.0.1", () =>
      http.get({ port: server.address().port, host: "127.0.0.1", path: "/a", agent: false }, (response) =>
        response.resume().on("end", () => server.close(() => pool.end()))));`;

  test.for([
    ["theirs first", ["-r", OTEL, "-r", FLAG, "app.cjs"]],
    ["ours first", ["-r", FLAG, "-r", OTEL, "app.cjs"]],
    ["their ESM loader, and theirs first", [...LOADER, "--import", OTEL, "--import", FLAG, "app.mjs"]],
    ["their ESM loader, and ours first", [...LOADER, "--import", FLAG, "--import", OTEL, "app.mjs"]],
  ])(
    "with %s, each request, call and query has one line and is exported once, in one trace",
    async ([, args]) => {
      const { env: exporting, spans } = await collector();
      const cwd = writeProject({
        "app.cjs": `const http = require("node:http"), pg = require("pg"); ${body()}`,
        "app.mjs": `import http from "node:http"; import pg from "pg"; ${body()}`,
      });
      const env = {
        TRACE_LOG: "debug",
        TRACE_FORMAT: "datadog",
        ...exporting,
        OTEL_METRICS_EXPORTER: "none",
        OTEL_LOG_LEVEL: "none",
        OTEL_NODE_ENABLED_INSTRUMENTATIONS: "http,pg",
      };
      const { stdout, stderr, code } = await start(process.execPath, args, { cwd, env }).done;
      expect([stderr, code]).toEqual(["", 0]);

      const lines = jsonLines(stdout).filter(({ message }) => message.endsWith("completed"));
      expect(lines.map(({ message }) => message).sort()).toEqual([
        "fetch completed",
        "query completed",
        "request completed",
      ]);
      const exported = spans().filter((span) =>
        /"\/a"|:\d+\/a"|marked/.test(JSON.stringify(span.attributes)),
      );
      expect(exported.map(({ name }) => name.slice(0, 8)).sort()).toEqual(["GET", "GET", "pg.query"]);
      const traces = [
        ...exported.map(({ traceId }) => traceId),
        ...lines.filter(({ path }) => path === "/a").map((line) => line.trace_id),
      ];
      expect(traces).toEqual(new Array(5).fill(traces[0]));
    },
  );
});

test("queries are exported under OpenTelemetry's conventions, and their lines stay as they are", async () => {
  const { env, spans } = await collector();
  const { stdout } = await runNode(
    `import Redis from "ioredis"; import mongoose from "mongoose"; import mysql from "mysql2/promise"; import pg from "pg";
    await new pg.Pool({ connectionString: "${postgres.url}" }).query("select 1 from pg_class where relname = 'a'");
    await mysql.createPool("${mariadb.url}").query("select 1 from information_schema.tables limit 1");
    await new Redis("${redis.url}", { enableReadyCheck: false }).set("sent", "a");
    await (await mongoose.connect("${mongo.url}")).connection.collection("items").findOne({ a: 1 });
    process.exit();`,
    { ...IMPORT, env: { ...env, TRACE_LOG: "debug", OTEL_EXPORTER_OTLP_TIMEOUT: "60000" } },
  );
  const queries = spans().filter(({ kind }) => kind === 3);
  expect(queries.map((span) => [span.name, attribute(span, "db.system.name")])).toEqual([
    ["SELECT pg_class", "postgresql"],
    ["SELECT information_schema.tables", "mysql"],
    ["SET", "redis"],
    ["find items", "mongodb"],
  ]);
  const logged = jsonLines(stdout).filter(({ span }) => span?.name === "query");
  expect(logged.map(({ span }) => span.statement)).toEqual(
    queries.map((span) => attribute(span, "db.query.text")),
  );
  expect(stdout).not.toContain("db.system");
});

test("libraries inside a minified bundle are traced with nothing passed in", async () => {
  const cwd = writeProject({
    "app.mjs": `import Redis from "ioredis"; import mongoose from "mongoose"; import mysql from "mysql2/promise";
      import pg from "pg"; import { createClient } from "redis";
      import postgres from "postgres"; import { createClient as createOld } from "redis-4";
      async function main() {
        await postgres("${postgres.url}")\`select \${1} as b\`;
        await createOld({ url: "${redis.url}" }).connect();
        const pools = [new pg.Pool({ connectionString: "${postgres.url}" }), mysql.createPool("${mariadb.url}")];
        for (const pool of pools) await pool.query("select 1 as a").then(() => pool.end());
        for (const client of [new Redis("${redis.url}"), await createClient({ url: "${redis.url}" }).connect()])
          await client.sendCommand(client instanceof Redis ? new Redis.Command("hgetall", ["cart"]) : ["HGETALL", "cart"]);
        await mongoose.connect("${mongo.url}");
        await mongoose.connection.collection("items").findOne({ a: 1 });
        process.exit();
      }
      main();`,
  });
  const outfile = join(cwd, "bundle.cjs");
  await build({
    entryPoints: [join(cwd, "app.mjs")],
    outfile,
    bundle: true,
    minify: true,
    platform: "node",
    logLevel: "error",
  });
  const { stdout, stderr } = await start(process.execPath, [...IMPORT.flags, outfile], {
    cwd,
    env: { TRACE_LOG: "debug" },
  }).done;
  expect(
    jsonLines(stdout)
      .flatMap(({ span }) => span.statement ?? [])
      .filter((text) => !text.startsWith("INFO")),
  ).toEqual([
    "select $1 as b",
    "select ? as a",
    "select ? as a",
    "HGETALL cart",
    "HGETALL cart",
    "items.find({ a: ? })",
  ]);
  expect(stderr).toBe("@trace/auto: redis 4 is inside a bundle, so it is not traced; mark it as external\n");
});

test.for(
  [
    [
      "undici's pool",
      'import { Agent, request } from "undici";',
      "await (await request(url, { dispatcher })).body.text()",
    ],
    [
      "undici 5's pool",
      'import { Agent, request } from "undici-5";',
      "await (await request(url, { dispatcher })).body.text()",
    ],
    [
      "the pool inside Node",
      'await fetch("data:,"); const Agent = (globalThis[Symbol.for("undici.globalDispatcher.2")] ?? globalThis[Symbol.for("undici.globalDispatcher.1")]).constructor;',
      "await (await fetch(url, { dispatcher })).text()",
    ],
    [
      "a proxy's agent",
      'import got from "got"; import { HttpProxyAgent } from "http-proxy-agent"; class Agent extends HttpProxyAgent { constructor() { super(origin, { maxSockets: 2 }); } }',
      "await got(url, { agent: { http: dispatcher } }).text()",
    ],
  ].flatMap((way) => ["info", "warn"].map((level) => [way[0], level, ...way.slice(1)])),
)(
  "through %s at %s, each call has one span under its own request, and sends its own trace",
  async ([, level, setUp, call]) => {
    const { stdout, stderr } = await runNode(
      `import { once } from "node:events";
      import { createServer } from "node:http";
      ${setUp}
      const server = createServer(async (req, res) => {
        if (req.url.includes("/inner")) return setTimeout(() => res.end(req.headers.traceparent.slice(3, 5)), 5);
        const url = origin + "/inner" + req.url;
        res.end(${call});
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      const origin = "http://127.0.0.1:" + server.address().port;
      const dispatcher = new Agent({ connections: 2 });
      const ask = async (n) => (await fetch(origin + "/" + n, { headers: { traceparent: "00-" + n.repeat(16) + "-" + n.repeat(8) + "-01" } })).text();
      console.error(String(await Promise.all(Array.from({ length: 20 }, (_, n) => ask(String(n + 10))))));
      process.exit();`,
      { ...IMPORT, env: { TRACE_LOG: level } },
    );
    const numbers = Array.from({ length: 20 }, (_, n) => n + 10);
    expect(stderr).toBe(`${numbers}\n`);
    const calls = jsonLines(stdout).filter(({ span }) => span.url?.includes("/inner"));
    expect(calls.map(({ spans }) => `${spans[0].path} ${spans[1].url.slice(-3)}`).sort()).toEqual(
      level === "info" ? numbers.map((n) => `/${n} /${n}`) : [],
    );
  },
);

test("a redirect that axios follows is completed, though its body is dropped", async () => {
  const { stdout } = await runNode(
    `import { createServer } from "node:http";
    import axios from "axios";
    const server = createServer((req, res) => (req.url === "/" ? res.writeHead(302, { location: "/b" }).write("moved") : res.end()));
    server.listen(0, "127.0.0.1", () => axios.get("http://127.0.0.1:" + server.address().port, { proxy: false }).then(() => process.exit()));`,
    { ...IMPORT, env: { TRACE_AUTO_DISABLE: "servers" } },
  );
  expect(jsonLines(stdout).map(({ fields }) => [fields.message, fields.status])).toEqual([
    ["fetch completed", 302],
    ["fetch completed", 200],
  ]);
});
