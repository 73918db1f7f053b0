import { runChild } from "../harness/child.ts";
import { inTurns, median, printTable, type SuiteOptions } from "../harness/suite.ts";
import { BUNDLES, measureBundle } from "./bundles.ts";
import { flagTimes } from "./flag.ts";
import type { ImportResult } from "./import.child.ts";

const PEER = ["pino"];
const IMPORTS = [["@trace/core"], ["@trace/core", "@trace/subscriber", "@trace/fmt"], PEER];

/** What it costs to load the packages, and to ship them. */
export async function size({ quick, only }: SuiteOptions): Promise<void> {
  if ("import".includes(only)) await importTimes(quick ? 1 : 21);
  if ("flag".includes(only)) await flagTimes(quick ? 1 : 31);
  if ("bundle".includes(only)) await bundleSizes();
}

async function importTimes(rounds: number): Promise<void> {
  const rows = IMPORTS.map((specifiers) => [specifiers.join(", ")]);
  for (const kind of ["import", "require"]) {
    const results = await inTurns(IMPORTS, rounds, async (specifiers) => {
      const { milliseconds, functions } = await runChild<ImportResult>("import", [kind, ...specifiers]);
      if (functions === 0) throw new Error(`${kind} of ${specifiers.join(", ")} gave no function`);
      return milliseconds;
    });
    const time = (specifiers: string[]): number => median(results.get(specifiers) ?? []);
    for (const [i, specifiers] of IMPORTS.entries()) {
      rows[i]?.push(time(specifiers).toFixed(1), `${(time(PEER) / time(specifiers)).toFixed(2)}x pino`);
    }
  }
  printTable(
    "Milliseconds to load in a new process",
    ["Packages", "import", "Speed", "require", "Speed"],
    rows,
  );
}

async function bundleSizes(): Promise<void> {
  const rows: string[][] = [];
  for (const bundle of BUNDLES) {
    const { minified, gzipped } = await measureBundle(bundle);
    rows.push([bundle.title, ...[minified, gzipped].map((bytes) => (bytes / 1000).toFixed(1))]);
  }
  printTable("Kilobytes in a bundle", ["What is imported", "Minified", "Gzipped"], rows);
}
