import { fork } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { childPath, inTempDirectory } from "../harness/child.ts";
import { inTurns, median, printTable, type SuiteOptions } from "../harness/suite.ts";
import { checkLines } from "./lines.ts";
import { load } from "./load.ts";

interface Result {
  readonly perSecond: number;
  /** The service's processor time for one request. It shows a difference even if the client sets the pace. */
  readonly microseconds: number;
}

const TITLES: Readonly<Record<string, string>> = {
  trace: "@trace",
  pino: "pino, batching sink",
  "pino-destination": "pino, its own destination",
  silent: "no logging",
};

/** A Fastify service that writes two lines for each request, under load from this process. */
export async function fastify({ quick }: SuiteOptions): Promise<void> {
  const [rounds, warmUp, timed] = quick ? [1, 100, 400] : [5, 20_000, 50_000];
  const results = await inTurns(Object.keys(TITLES), rounds, (library) =>
    inTempDirectory((folder) => measure(library, join(folder, "log"), warmUp, timed)),
  );
  const of = (library: string, key: keyof Result): number =>
    median(results.get(library)?.map((one) => one[key]) ?? []);
  const rows = Object.entries(TITLES).map(([library, title]) => [
    title,
    `${(of(library, "perSecond") / of("pino", "perSecond")).toFixed(2)}x pino`,
    of(library, "perSecond").toFixed(0),
    of(library, "microseconds").toFixed(1),
  ]);
  printTable(
    "A Fastify service on loopback",
    ["Logging", "Speed", "Requests a second", "CPU µs a request"],
    rows,
  );
}

async function measure(library: string, path: string, warmUp: number, timed: number): Promise<Result> {
  const child = fork(childPath("fastify"), [library, path]);
  const exit = once(child, "exit");
  async function reply<T>(): Promise<T> {
    const [message] = await Promise.race([once(child, "message"), exit]);
    if (!child.connected) throw new Error(`the service for ${library} ended early`);
    return message;
  }
  function cpuTime(): Promise<number> {
    child.send("cpu");
    return reply();
  }

  try {
    const port = Number(new URL(await reply()).port);
    await load(port, warmUp);
    const [cpuBefore, start] = [await cpuTime(), performance.now()];
    await load(port, timed);
    const perSecond = (timed * 1000) / (performance.now() - start);
    const microseconds = ((await cpuTime()) - cpuBefore) / timed;
    child.send("stop");
    await exit;
    if (library !== "silent") checkLines(library, readFileSync(path, "utf8"), warmUp + timed);
    return { perSecond, microseconds };
  } finally {
    child.kill();
  }
}
