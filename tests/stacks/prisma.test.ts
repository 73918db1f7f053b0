import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { build } from "esbuild";
import mysql from "mysql2/promise";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { jsonLines, start } from "../support/process.ts";
import { keepsContract } from "./support/contract.ts";
import { useMariadb, usePostgres } from "./support/databases.ts";
import { generate, oldestClient } from "./support/prisma.ts";
import { runNode, STACKS, writeProject } from "./support/project.ts";

const [postgres, mariadb] = [usePostgres(), useMariadb()];
const REGISTER = ["--import", "@trace/auto/register"];
const NAMES = ["t0", "t1", "t2"];
const MODELS = NAMES.map((name) => `model ${name} {\n id String @id\n note String?\n}`).join("\n");

let folder;
beforeAll(async () => {
  mkdirSync(join(STACKS, ".tmp"), { recursive: true });
  folder = mkdtempSync(join(STACKS, ".tmp/prisma-"));
  for (const provider of ["postgresql", "mysql"]) {
    mkdirSync(join(folder, provider));
    await generate(join(folder, provider), provider, MODELS);
  }
  const entryPoints = [join(folder, "postgresql/source/client.ts")];
  await build({
    entryPoints,
    outfile: join(folder, "source.mjs"),
    bundle: true,
    packages: "external",
    format: "esm",
  });
  writeFileSync(join(folder, "oldest.cjs"), oldestClient(MODELS, NAMES));
  for (const client of [new pg.Pool({ connectionString: postgres.url }), mysql.createPool(mariadb.url)]) {
    for (const name of NAMES)
      await client.query(`create table ${name} (id varchar(99) primary key, note text)`);
    await client.query("insert into t0 (id) values ('taken')");
    await client.end();
  }
}, 300_000);
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const mariadbOptions = () => ({
  host: mariadb.host,
  port: mariadb.port,
  user: "root",
  database: "mysql",
  connectionLimit: 2,
});

describe.for([
  ["pg", "postgresql", () => new PrismaPg({ connectionString: postgres.url, max: 2 })],
  ["a driver that is not traced", "mysql", () => new PrismaMariaDb(mariadbOptions())],
])("Prisma on %s", ([, provider, adapter]) => {
  const raw = (db, { mark, secret }) => db.$queryRawUnsafe(`select '${secret}' as ${mark}`);
  const duplicate = (db, { secret }) => db.t0.create({ data: { id: "taken", note: secret } });
  const PATIENT = { maxWait: 60_000, timeout: 60_000 };
  keepsContract({
    connect() {
      const { PrismaClient } = createRequire(import.meta.url)(join(folder, provider, "client/index.js"));
      return new PrismaClient({ adapter: adapter(), errorFormat: "minimal", transactionOptions: PATIENT });
    },
    close: (db) => db.$disconnect(),
    calls: {
      model: (db, { secret }) => db.t0.findMany({ where: { note: secret } }),
      raw,
      "an interactive transaction": (db, probe) => db.$transaction((tx) => raw(tx, probe)),
      "a batch transaction": (db, probe) => db.$transaction([raw(db, probe), raw(db, probe)]),
    },
    failures: {
      model: duplicate,
      forgotten: (db, probe) => new Promise((resolve) => void duplicate(db, probe).finally(resolve)),
      "an interactive transaction": (db, probe) => db.$transaction((tx) => duplicate(tx, probe)),
      "a batch transaction": (db, probe) => db.$transaction([raw(db, probe), duplicate(db, probe)]),
    },
  });
});

const onPg = (
  path,
) => `import { PrismaPg } from "@prisma/adapter-pg"; import { PrismaClient } from "${join(folder, path)}";
  const db = new PrismaClient({ adapter: new PrismaPg({ connectionString: "${postgres.url}", max: 3 }) });`;

const CLIENTS = {
  "an ES module on pg": { target: "db::pg", setUp: () => onPg("source.mjs") },
  "a copy of the runtime on pg": { target: "db::pg", setUp: () => onPg("postgresql/client/index.js") },
  "a driver that is not traced": {
    target: "db::prisma",
    setUp: () => `import { PrismaMariaDb } from "@prisma/adapter-mariadb";
      import { PrismaClient } from "${folder}/mysql/client/index.js";
      const db = new PrismaClient({ adapter: new PrismaMariaDb(${JSON.stringify({ ...mariadbOptions(), connectionLimit: 3 })}) });`,
  },
  "Prisma 5 with its Rust engine": {
    target: "db::prisma",
    setUp: () => `import pg from "pg"; import { PrismaPg } from "prisma-adapter-pg-5";
      import { PrismaClient } from "${folder}/oldest.cjs";
      const db = new PrismaClient({ adapter: new PrismaPg(new pg.Pool({ connectionString: "${postgres.url}", max: 3 })) });`,
  },
};

/** Three requests, each with a model of its own. `together` holds each until all three can go on in one tick. */
const service = (setUp) => `import { once } from "node:events"; import { createServer } from "node:http";
  import { tracer } from "@trace/core";
  ${setUp}
  const waiting = [];
  const together = () => new Promise((resolve) => waiting.push(resolve) === 3 && waiting.splice(0).forEach((go) => go()));
  const find = async (model, id = "hunter2") => model.findUnique({ where: { id } });
  const steps = {
    apart: (name) => together().then(() => find(db[name])),
    merged: () => together().then(() => find(db.t0)),
    resolvers: (name) => Promise.all(["a", "b"].map((id) => tracer("app").inSpan("resolve", () => find(db[name], id)))),
    transaction: (name) => db.$transaction((tx) => together().then(() => tx[name].count()), { maxWait: 6e4, timeout: 6e4 }),
  };
  const server = createServer((req, res) => steps[req.url.split("/")[1]](req.url.split("/")[2]).then(() => res.end()));
  await once(server.listen(0, "127.0.0.1"), "listening");
  for (const step in steps)
    await Promise.all(${JSON.stringify(NAMES)}.map((name) => fetch(\`http://127.0.0.1:\${server.address().port}/\${step}/\${name}\`)));
  process.exit();`;

const run = (source) => runNode(source, { flags: REGISTER, env: { TRACE_LOG: "debug" } });
const queriesIn = (stdout) => jsonLines(stdout).filter(({ span }) => span?.name === "query");

test.for(Object.keys(CLIENTS))(
  "with %s, calls of one tick are each under their own request",
  async (name) => {
    const { target, setUp } = CLIENTS[name];
    const { stdout, stderr } = await run(service(setUp()));
    expect([stderr, stdout.includes("hunter2")]).toEqual(["", false]);
    const seen = {};
    for (const line of queriesIn(stdout)) {
      const { path = "none" } = line.spans[0];
      // The Rust engine's own SQL is the driver's, in no request.
      if (name.includes("Rust") && line.target === "db::pg" && path === "none") continue;
      expect(line.target).toBe(target);
      seen[path] = [...(seen[path] ?? []), /\bt\d\b/.exec(line.span.statement)?.[0] ?? line.span.statement];
    }
    const isMerged = target === "db::pg";
    expect(seen).toEqual({
      ...(isMerged && { none: ["t0"] }),
      ...Object.fromEntries(
        NAMES.flatMap((model) => [
          [`/apart/${model}`, [model]],
          ...(isMerged ? [] : [[`/merged/${model}`, ["t0"]]]),
          [`/resolvers/${model}`, isMerged ? [model] : [model, model]],
          [`/transaction/${model}`, ["BEGIN", model, "COMMIT"]],
        ]),
      ),
    });
  },
);

test("a call shows its model and the keys of its filter, also after autoInstrument has replaced the flag", async () => {
  const { stdout } = await run(`${CLIENTS["Prisma 5 with its Rust engine"].setUp()}
    import { autoInstrument } from "@trace/auto"; autoInstrument({ pg: false });
    await db.$extends({}).t0.findMany({ where: { note: { contains: "hunter2" } } });
    await db.$queryRaw\`select \${"hunter2"}::text, 'hunter2'\`;
    await db.t0.create({ data: { id: "taken", note: "hunter2" } }).catch(() => process.exit());`);
  expect(queriesIn(stdout).map(({ span, fields }) => [span.statement, fields.error?.message])).toEqual([
    ["t0.findMany({ note: { contains: ? } })", undefined],
    ["select $1::text, ?", undefined],
    ["t0.create()", "unique violation"],
  ]);
});

test("@prisma/instrumentation still gets its spans, and only those are for export", async () => {
  const { stdout, stderr } = await run(`import { PrismaInstrumentation } from "@prisma/instrumentation";
    import { node, tracing } from "@opentelemetry/sdk-node";
    ${CLIENTS["a driver that is not traced"].setUp()}
    import { otelLayer } from "@trace/opentelemetry"; import { init } from "@trace/fmt";
    const exporter = new tracing.InMemorySpanExporter();
    const provider = new node.NodeTracerProvider({ spanProcessors: [new tracing.SimpleSpanProcessor(exporter)] });
    provider.register();
    new PrismaInstrumentation().setTracerProvider(provider);
    init({ format: "json", layers: [otelLayer()] });
    await db.t0.count();
    await provider.forceFlush();
    console.error(exporter.getFinishedSpans().map(({ name }) => name).filter((name) => /query|count|operation/.test(name)).join());
    process.exit();`);
  expect(stderr).toBe("prisma:client:db_query,prisma:client:operation\n");
  expect(queriesIn(stdout).map(({ span }) => span.statement)).toEqual(["t0.count()"]);
});

test("a client inside a bundle gets one warning when it is used, unless it is passed in", async () => {
  const cwd = writeProject({
    "app.mjs": `${CLIENTS["a driver that is not traced"].setUp()} import { autoInstrument } from "@trace/auto";
      if (process.argv[2] === "passed") autoInstrument({ modules: { "@prisma/client": { PrismaClient } } });
      if (process.argv[2] !== "unused") db.t0.count().then(() => process.exit());`,
  });
  const outfile = join(cwd, "bundle.cjs");
  await build({
    entryPoints: [join(cwd, "app.mjs")],
    outfile,
    bundle: true,
    platform: "node",
    external: ["@trace/*"],
    logLevel: "error",
  });
  const outcomes = [];
  for (const way of ["unused", "used", "passed"]) {
    const { stdout, stderr } = await start(process.execPath, [...REGISTER, outfile, way], {
      cwd,
      env: { TRACE_LOG: "debug" },
    }).done;
    outcomes.push([stderr, queriesIn(stdout).length]);
  }
  expect(outcomes).toEqual([
    ["", 0],
    [expect.stringMatching(/^[^\n]*@prisma\/client is inside a bundle[^\n]*\n$/), 0],
    ["", 1],
  ]);
});
