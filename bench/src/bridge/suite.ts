import { join } from "node:path";
import { inTempDirectory, runChild } from "../harness/child.ts";
import { fastest, inTurns, printTable, type SuiteOptions } from "../harness/suite.ts";

const CONTENDERS = ["pino", "pinoLogger", "pinoDestination"];
const WORK = { event: "JSON event, 3 fields", request: "A child and Fastify's two lines" };

/** The cost of calls that are written for pino: in pino itself, and through each of the two bridges. */
export async function bridge({ quick, only }: SuiteOptions): Promise<void> {
  const rows: string[][] = [];
  for (const [work, title] of Object.entries(WORK).filter(([name]) => name.includes(only))) {
    const results = await inTurns(CONTENDERS, quick ? 1 : 5, (contender) =>
      inTempDirectory((folder) =>
        runChild<number>("bridge", [contender, work, join(folder, "log"), quick ? "200" : "15000"]),
      ),
    );
    rows.push([title, ...CONTENDERS.map((name) => fastest(results.get(name) ?? []).toFixed(0))]);
  }
  printTable("Nanoseconds for pino's calls", ["Work", ...CONTENDERS], rows);
}
