import { join } from "node:path";
import { expect } from "vitest";
import { jsonLines, start } from "../../support/process.ts";
import { NO_TELEMETRY, writeProject } from "./project.ts";

export const FORMATS = ["mjs", "cjs"];

/**
 * Runs `source` with the flag and without, and checks that it prints the same to stderr and exits the same. Gives that
 * and the lines. `source` gets its libraries with `await load(name)`, which imports or requires them as `format` says.
 */
export async function underFlag(source, { format = "mjs", node = process.execPath, env = {} } = {}) {
  const load = format === "mjs" ? "import" : "require";
  const cwd = writeProject({
    [`app.${format}`]: `const load = async (name) => ${load}(name);
      const listen = (server) => new Promise((done) => server.listen(0, "127.0.0.1", () => done("127.0.0.1:" + server.address().port)));
      const print = (...values) => console.error(JSON.stringify(values));
      (async () => {
        const log = (await load("@trace/core")).tracer("app");
        ${source}
      })();`,
  });
  const run = (...flags) =>
    start(node, ["--no-warnings", ...flags, join(cwd, `app.${format}`)], {
      cwd,
      env: { ...NO_TELEMETRY, ...env },
    }).done;
  const [traced, plain] = await Promise.all([run("--import", "@trace/auto/register"), run()]);
  expect([traced.stderr, traced.code]).toEqual([plain.stderr, plain.code]);
  expect(plain.code, plain.stderr).toBe(0);
  return { ...traced, lines: jsonLines(traced.stdout) };
}

/** The names of the spans that a line is in, outermost first. */
export const spansOf = ({ spans = [] }) => spans.map(({ name }) => name).join(":");

/** Bundles `source` with its libraries but not with ours, and runs that under the flag. */
export async function runBundled(source, { node = process.execPath, env = {} } = {}) {
  const { build } = await import("esbuild");
  const cwd = writeProject({ "source.mjs": source });
  await build({
    entryPoints: [join(cwd, "source.mjs")],
    outfile: join(cwd, "app.mjs"),
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["@trace/*"],
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
  });
  const result = await start(node, ["--import", "@trace/auto/register", "app.mjs"], { cwd, env }).done;
  return { ...result, lines: jsonLines(result.stdout) };
}
