import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { readPackages } from "../workspace.ts";
import { apiReports } from "./report.ts";

const { values } = parseArgs({ options: { update: { type: "boolean", default: false } } });
const reports = apiReports(readPackages(process.cwd()));

mkdirSync("api", { recursive: true });
const saved = readdirSync("api").filter((name) => name.endsWith(".api.md"));

for (const name of new Set([...reports.keys(), ...saved])) {
  const path = join("api", name);
  const report = reports.get(name);
  if (report === (existsSync(path) ? readFileSync(path, "utf8") : undefined)) continue;
  if (!values.update) {
    console.log(`${path}: ${difference(path, report)}`);
    process.exitCode = 1;
  } else if (report === undefined) rmSync(path);
  else writeFileSync(path, report);
}

console.log(
  process.exitCode
    ? 'The public API has changed. If that is meant, run "pnpm update:api" and add a changeset.'
    : `The ${reports.size} reports in api/ match the built packages.`,
);

function difference(path: string, report: string | undefined): string {
  if (report === undefined) return "this entry point is gone";
  if (!existsSync(path)) return "this entry point is new";
  const { stdout } = spawnSync("diff", ["-u", path, "-"], { input: report, encoding: "utf8" });
  return `changed\n${stdout ?? ""}`;
}
