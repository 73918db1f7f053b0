import { join } from "node:path";
import { inTempDirectory, runChild } from "../harness/child.ts";
import { inTurns, printTable, type SuiteOptions } from "../harness/suite.ts";
import type { ContenderName } from "./contenders.ts";
import type { WriterResult } from "./writers.child.ts";

interface Group {
  readonly kind: string;
  readonly ours: readonly ContenderName[];
  /** The ratio is taken against the fastest of these. */
  readonly peers: readonly ContenderName[];
}

const GROUPS: readonly Group[] = [
  { kind: "write-through", ours: ["file()"], peers: ["pino.destination({ sync })"] },
  {
    kind: "batching",
    ours: ["file({ buffered })"],
    peers: ["pino.destination({ sync, minLength })", "pino.destination({ minLength })"],
  },
  {
    kind: "thread",
    ours: ["nonBlocking(file())", "nonBlocking(file({ buffered }))"],
    peers: ["pino.transport()"],
  },
];

/** Throughput into a file, and what one call costs the calling thread, beside pino's destination and transport. */
export async function writers({ quick, only }: SuiteOptions): Promise<void> {
  const count = String(quick ? 8000 : 200_000);
  const rows: string[][] = [];
  for (const { kind, ours, peers } of GROUPS.filter((group) => group.kind.includes(only))) {
    const results = await inTurns([...ours, ...peers], quick ? 1 : 7, (name) =>
      inTempDirectory((folder) => runChild<WriterResult>("writers", [name, join(folder, "log"), count])),
    );
    // Every figure of a writer comes from its least disturbed process.
    const of = (name: ContenderName, key: keyof WriterResult): number =>
      results.get(name)?.toSorted((a, b) => b.linesPerSecond - a.linesPerSecond)[0]?.[key] ?? Number.NaN;
    const best = Math.max(...peers.map((name) => of(name, "linesPerSecond")));
    for (const name of results.keys()) {
      const ratio = ours.includes(name) ? `${(of(name, "linesPerSecond") / best).toFixed(2)}x pino` : "";
      const figures = (["linesPerSecond", "p50", "p99", "p999"] as const).map((key) =>
        of(name, key).toFixed(0),
      );
      rows.push([kind, `\`${name}\``, ratio, ...figures]);
    }
  }
  const header = ["Kind", "Writer", "Speed", "Lines a second", "p50 (ns)", "p99 (ns)", "p99.9 (ns)"];
  printTable("Writing JSON to a file", header, rows);
}
