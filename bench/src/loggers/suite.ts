import { runChild } from "../harness/child.ts";
import { fastest, inTurns, printTable, type SuiteOptions } from "../harness/suite.ts";

const MODES = ["off", "tag", "adopt"];
const WORK = {
  disabled: ["A disabled call", 5_000_000],
  refused: ["The same, with a span directive for another user", 1_000_000],
  line: ["A line of 3 fields", 30_000],
} as const;

/** The cost of the program's own pino inside a request, for each value of the option `logs`. */
export async function loggers({ quick, only }: SuiteOptions): Promise<void> {
  const rows: string[][] = [];
  for (const [work, [title, count]] of Object.entries(WORK).filter(([name]) => name.includes(only))) {
    const results = await inTurns(MODES, quick ? 1 : 5, (mode) =>
      runChild<number>("loggers", [mode, work, String(quick ? 200 : count)]),
    );
    rows.push([
      title,
      ...MODES.map((mode) => fastest(results.get(mode) ?? []).toFixed(work === "line" ? 0 : 1)),
    ]);
  }
  printTable("Nanoseconds for a call of the program's own pino", ["Work", ...MODES], rows);
}
