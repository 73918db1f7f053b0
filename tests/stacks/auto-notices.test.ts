import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { start } from "../support/process.ts";
import { useMariadb, useMongo, useRedis } from "./support/databases.ts";
import { runNode, writeProject } from "./support/project.ts";

const FLAG = ["--import", "@trace/auto/register"];
const require = createRequire(import.meta.url);
const versionOf = (name) => require(`./node_modules/${name}/package.json`).version;
const [mariadb, mongo, redis] = [useMariadb(), useMongo(), useRedis()];

/** What a terminal shows of a program under the flag. */
function onTerminal(source) {
  const { spawn } = createRequire(join(import.meta.dirname, "../package.json"))("@lydell/node-pty");
  const cwd = writeProject({ "app.mjs": source });
  const terminal = spawn(process.execPath, [...FLAG, "app.mjs"], { cwd, cols: 200 });
  onTestFinished(() => terminal.kill("SIGKILL"));
  return new Promise((resolve) => {
    let shown = "";
    terminal.onData((text) => (shown += text));
    terminal.onExit(() => resolve(shown.trimEnd().split("\r\n")));
  });
}

const SERVICE = `import express from "express"; import "pg"; import "mongodb-3";
  const server = express().listen(0, "127.0.0.1", () => setTimeout(() => {
    process.stderr.write("serving\\n");
    server.close();
  }, 200));`;

test("on a terminal, one line names the traced libraries and their versions once a server listens", async () => {
  expect(await onTerminal(SERVICE)).toEqual([
    `@trace/auto: tracing express ${versionOf("express")}, pg ${versionOf("pg")}`,
    "serving",
  ]);
});

test("a short script has that line too, and one without libraries has none", async () => {
  expect(await onTerminal('import "mysql2";')).toEqual([
    `@trace/auto: tracing mysql2 ${versionOf("mysql2")}`,
  ]);
  expect(await onTerminal("")).toEqual([""]);
});

test("a cluster's workers have one such line between them", async () => {
  const shown = await onTerminal(`import cluster from "node:cluster";
    if (cluster.isPrimary) for (const _ of [1, 2, 3]) cluster.fork();
    else await import("pg").then(() => process.disconnect());`);
  expect(shown).toEqual([`@trace/auto: tracing pg ${versionOf("pg")}`]);
});

test("without a terminal there is no such line", async () => {
  expect(await runNode(SERVICE, { flags: FLAG })).toMatchObject({ stdout: "", stderr: "serving\n" });
});

const UNTRACED = {
  mysql: {
    use: () =>
      `const client = lib.createConnection("${mariadb.url}"); client.query("select 1", () => client.end());`,
    warning: /^@trace\/auto: mysql is not traced; use mysql2, or give TRACE_AUTO_WITH .*\n$/,
  },
  "redis-3": {
    use: () => `lib.createClient("${redis.url}").quit(); lib.createClient("${redis.url}").quit();`,
    warning: /^@trace\/auto: redis is not traced; use version 4 or later, or .*\n$/,
  },
  bull: {
    use: () => `const queue = new lib("mail", "${redis.url}"); await queue.add({}); await queue.close();`,
    warning: /^@trace\/auto: bull is not traced; use BullMQ, or .*\n$/,
  },
  tedious: {
    use: () => 'new lib.Connection({ server: "127.0.0.1" });',
    warning: /^@trace\/auto: tedious is not traced; give TRACE_AUTO_WITH .*\n$/,
  },
  "mongodb-3": {
    use: () => `const client = await lib.MongoClient.connect("${mongo.url}", { useUnifiedTopology: true });
      await client.close();`,
    warning: /^@trace\/auto: mongodb 3\.\S+ is left alone; use 4.0 to 7.x to have it traced\n$/,
  },
};

test.for(Object.entries(UNTRACED))(
  "%s gets one warning with the fix when it is used, and none when it is only loaded",
  async ([name, { use, warning }]) => {
    const run = (code) =>
      runNode(`import lib from "${name}"; ${code}`, { flags: ["--no-deprecation", ...FLAG] });
    const [loaded, used] = await Promise.all([run(""), run(use())]);
    expect([loaded.stderr, used.stderr, used.code]).toEqual(["", expect.stringMatching(warning), 0]);
  },
);

test("so does one inside a bundle", async () => {
  const cwd = writeProject({ "app.cjs": `const lib = require("mysql"); ${UNTRACED.mysql.use()}` });
  buildSync({
    absWorkingDir: cwd,
    entryPoints: ["app.cjs"],
    bundle: true,
    platform: "node",
    outfile: "out.cjs",
  });
  const { stderr } = await start(process.execPath, [...FLAG, "--no-deprecation", "out.cjs"], { cwd }).done;
  expect(stderr).toMatch(UNTRACED.mysql.warning);
});
