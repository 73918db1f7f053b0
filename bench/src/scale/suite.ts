import { runChild } from "../harness/child.ts";
import { fastest, inTurns, median, printTable, type SuiteOptions } from "../harness/suite.ts";
import type { ScaleResult, Sizes } from "./scale.child.ts";

const BASE: Sizes = { callsites: 100, directives: 20, spans: 500 };

/** The cost of one event as the program around it grows tenfold. */
export async function scale({ quick }: SuiteOptions): Promise<void> {
  const all = [BASE, ...Object.entries(BASE).map(([name, size]): Sizes => ({ ...BASE, [name]: 10 * size }))];
  const results = await inTurns(all, quick ? 1 : 5, (sizes) =>
    runChild<ScaleResult>("scale", [JSON.stringify(sizes), quick ? "500" : "100000"], ["--expose-gc"]),
  );
  const rows = [...results].map(([sizes, runs]) => {
    const of = (key: keyof ScaleResult): number => median(runs.map((run) => run[key]));
    return [
      ...Object.values(sizes).map(String),
      fastest(runs.map((run) => run.nanoseconds)).toFixed(0),
      of("allocated").toFixed(0),
      of("retained").toFixed(2),
    ];
  });
  const header = ["Callsites", "Directives", "Open spans", "ns", "Bytes allocated", "Bytes retained"];
  printTable("Entering a span and logging a JSON event that a span directive allows", header, rows);
}
