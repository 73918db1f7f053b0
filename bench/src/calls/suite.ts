import { join } from "node:path";
import { inTempDirectory, runChild } from "../harness/child.ts";
import { fastest, inTurns, median, printTable, type SuiteOptions } from "../harness/suite.ts";
import type { CallResult } from "./calls.child.ts";
import type { WorkName } from "./work.ts";

interface Row {
  readonly work: WorkName;
  readonly title: string;
  /** Calls in one timed run. */
  readonly count: number;
  /** The first is the one that the ratio is taken against. */
  readonly peers: readonly string[];
}

const LOGGERS = ["pino", "pino-destination", "logtape", "winston"];

const ROWS: readonly Row[] = [
  { work: "disabled", title: "Disabled call", count: 5_000_000, peers: ["pino", "logtape", "winston"] },
  { work: "event", title: "JSON event, 3 fields", count: 50_000, peers: LOGGERS },
  { work: "varied", title: "The same, with text that varies", count: 50_000, peers: ["pino"] },
  { work: "spans", title: "JSON event under 3 spans", count: 50_000, peers: LOGGERS },
  { work: "shapes", title: "32 shapes, some not ASCII", count: 50_000, peers: LOGGERS },
  { work: "nested", title: "Nested objects", count: 20_000, peers: LOGGERS },
  { work: "error", title: "Error with a cause", count: 10_000, peers: ["pino", "pino-destination"] },
  { work: "span", title: "Open, run and close a span", count: 50_000, peers: ["opentelemetry"] },
];

const COLUMNS = ["trace", ...LOGGERS, "opentelemetry"];

/** The cost of one call, beside other libraries. */
export async function calls({ quick, only }: SuiteOptions): Promise<void> {
  const rows: string[][] = [];
  for (const { work, title, count, peers } of ROWS.filter((row) => row.work.includes(only))) {
    const measure = (library: string): Promise<CallResult> => {
      // winston formats even a disabled call, and would take minutes.
      const calls = quick ? 200 : Math.min(count, library === "winston" ? 20_000 : count);
      return inTempDirectory((folder) =>
        runChild("calls", [library, work, join(folder, "log"), String(calls)]),
      );
    };
    const results = await inTurns(["trace", ...peers], quick ? 1 : 7, measure);
    const all = (library: string, key: keyof CallResult): number[] =>
      results.get(library)?.map((one) => one[key]) ?? [];
    const timeOf = (library: string): number => fastest(all(library, "nanoseconds"));
    const cell = (library: string): string => {
      if (!results.has(library)) return "";
      const time = timeOf(library);
      return work === "disabled"
        ? `${time.toFixed(1)} (${median(all(library, "bytes")).toFixed(0)} B)`
        : time.toFixed(0);
    };
    const ratio = timeOf(peers[0] as string) / timeOf("trace");
    rows.push([title, `${ratio.toFixed(2)}x ${peers[0]}`, ...COLUMNS.map(cell)]);
  }
  printTable("Nanoseconds for one call", ["Work", "Speed", ...COLUMNS], rows);
}
