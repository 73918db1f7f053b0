import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { bin, STACKS } from "./project.ts";

/**
 * Generates two clients of the newest Prisma in `folder`: `client/index.js`, which has a copy of the runtime, and
 * `source/client.ts`, which imports it. That needs no schema engine, so naming any file saves its download.
 */
export async function generate(folder, provider, models) {
  writeFileSync(
    join(folder, "schema.prisma"),
    `generator client {\n provider = "prisma-client-js"\n output = "./client"\n}
    generator source {\n provider = "prisma-client"\n output = "./source"\n}
    datasource db {\n provider = "${provider}"\n}
    ${models}`,
  );
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  await promisify(execFile)(bin("prisma"), ["generate", "--no-hints"], { cwd: folder, env });
}

/**
 * The source of a CommonJS client of Prisma 5 for PostgreSQL. Its generator and its native engine need downloads, so
 * this gives the runtime the same Rust engine as WebAssembly, which is in the package. `names` are models that have
 * an `id` and a `note`.
 */
export function oldestClient(models, names) {
  const fields = [
    { name: "id", kind: "scalar", type: "String" },
    { name: "note", kind: "scalar", type: "String" },
  ];
  const config = {
    generator: { previewFeatures: ["driverAdapters"], config: { engineType: "library" } },
    relativeEnvPaths: {},
    relativePath: "",
    clientVersion: "5.22.0",
    datasourceNames: ["db"],
    activeProvider: "postgresql",
    inlineDatasources: {},
    inlineSchema: `generator client {\n provider = "prisma-client-js"\n previewFeatures = ["driverAdapters"]\n}
      datasource db {\n provider = "postgresql"\n url = "postgres://unused"\n}
      ${models}`,
    runtimeDataModel: {
      models: Object.fromEntries(names.map((name) => [name, { fields }])),
      enums: {},
      types: {},
    },
  };
  const runtime = join(STACKS, "node_modules/prisma-client-5/runtime");
  return `const engine = "${runtime}/query_engine_bg.postgresql";
    exports.PrismaClient = require("${runtime}/library.js").getPrismaClient({
      ...${JSON.stringify(config)},
      dirname: __dirname,
      engineWasm: {
        getRuntime: () => require(engine + ".js"),
        getQueryEngineWasmModule: () => WebAssembly.compile(require("node:fs").readFileSync(engine + ".wasm")),
      },
    });`;
}
