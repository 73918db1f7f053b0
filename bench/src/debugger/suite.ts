import { runChild } from "../harness/child.ts";
import { fastest, inTurns, printTable, type SuiteOptions } from "../harness/suite.ts";
import type { Mode, WorkName } from "./debugger-cost.child.ts";
import type { MemoryResult } from "./debugger-memory.child.ts";
import { service } from "./service.ts";

const STEPS: readonly (readonly [work: WorkName, title: string, count: number])[] = [
  ["await", "await, already settled", 200_000],
  ["alternate", "The same, two tasks taking turns", 200_000],
  ["immediate", "await setImmediate", 20_000],
  ["spawn", "spawn and await a task", 10_000],
  ["span", "A root span", 20_000],
];
const MODES: readonly Mode[] = ["bare", "context", "debugger"];

/** What the debugger costs: for one step, on an HTTP service, and in memory. */
export async function debuggerSuite({ quick, only }: SuiteOptions): Promise<void> {
  for (const [name, part] of Object.entries({ steps, service, memory })) {
    if (name.includes(only)) await part(quick);
  }
}

async function steps(quick: boolean): Promise<void> {
  const rows: string[][] = [];
  for (const [work, title, count] of STEPS) {
    const results = await inTurns(MODES, quick ? 1 : 3, (mode) =>
      runChild<number>("debugger-cost", [mode, work, String(quick ? 200 : count)]),
    );
    rows.push([title, ...[...results.values()].map((times) => fastest(times).toFixed(0))]);
  }
  printTable(
    "Nanoseconds for one step",
    ["Step", "Bare", "With an AsyncLocalStorage", "With the debugger"],
    rows,
  );
}

async function memory(quick: boolean): Promise<void> {
  const count = quick ? 1000 : 1_000_000;
  const { megabytes, dropped } = await runChild<MemoryResult>("debugger-memory", [String(count)]);
  const header = megabytes.map((_, fifth) => (((fifth + 1) * count) / 5).toLocaleString("en"));
  const row = [...megabytes.map((size) => size.toFixed(0)), String(dropped)];
  printTable("Resident MB after this many tasks", [...header, "Dropped"], [row]);
}
