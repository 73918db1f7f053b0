import { join } from "node:path";
import { inTempDirectory } from "../harness/child.ts";
import { inTurns, median, medianRatio, printTable, type SuiteOptions } from "../harness/suite.ts";
import { type Result, RunningService } from "./running-service.ts";

const TITLES: Readonly<Record<string, string>> = {
  trace: "@trace",
  pino: "pino, batching sink",
  "pino-destination": "pino, its own destination",
  context: "no logging, with an AsyncLocalStorage",
  silent: "no logging",
};

/**
 * A Fastify service that writes two lines for each request, under load from this process. All the services
 * stay up and take short turns, so that a ratio is of two figures from the same second.
 */
export async function fastify({ quick }: SuiteOptions): Promise<void> {
  const [starts, warmUp, rounds, timed] = quick ? [1, 100, 2, 200] : [3, 30_000, 20, 5000];
  const results = new Map(Object.keys(TITLES).map((library): [string, Result[]] => [library, []]));
  for (let start = 0; start < starts; start++) {
    await inTempDirectory(async (folder) => {
      const services = [...results.keys()].map(
        (library) => new RunningService(library, join(folder, library)),
      );
      try {
        await inTurns(services, 1, (service) => service.measure(warmUp));
        for (const [service, figures] of await inTurns(services, rounds, (one) => one.measure(timed))) {
          results.get(service.library)?.push(...figures);
          await service.stopAndCheck();
        }
      } finally {
        for (const service of services) service.kill();
      }
    });
  }
  const all = (library: string, key: keyof Result): number[] =>
    results.get(library)?.map((one) => one[key]) ?? [];
  const rows = Object.entries(TITLES).map(([library, title]) => [
    title,
    `${medianRatio(all(library, "perSecond"), all("pino", "perSecond")).toFixed(2)}x pino`,
    median(all(library, "perSecond")).toFixed(0),
    median(all(library, "microseconds")).toFixed(1),
  ]);
  printTable(
    "A Fastify service on loopback",
    ["Logging", "Speed", "Requests a second", "CPU µs a request"],
    rows,
  );
}
