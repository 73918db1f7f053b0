import { runChild } from "../harness/child.ts";
import { inTurns, median, printTable } from "../harness/suite.ts";
import type { StartResult } from "./start.child.ts";

const PROGRAMS = [[], ["fastify", "pg", "pino"]];
const FLAGS = [[], ["--import", import.meta.resolve("@trace/auto/register")]];

/** What `--import @trace/auto/register` adds to the time until a program has loaded its libraries. */
export async function flagTimes(rounds: number): Promise<void> {
  const rows: string[][] = [];
  for (const libraries of PROGRAMS) {
    const results = await inTurns(FLAGS, rounds, async (flags) => {
      const { milliseconds, isTraced } = await runChild<StartResult>("start", libraries, flags);
      if (isTraced !== flags.length > 0) throw new Error(`tracing is ${isTraced} with the flags [${flags}]`);
      return milliseconds;
    });
    const [plain = 0, traced = 0] = FLAGS.map((flags) => median(results.get(flags) ?? []));
    rows.push([
      libraries.join(", ") || "nothing",
      ...[plain, traced, traced - plain].map((ms) => ms.toFixed(0)),
    ]);
  }
  printTable("Milliseconds to start", ["The program imports", "Alone", "With the flag", "Added"], rows);
}
