import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import autocannon from "autocannon";
import { childPath, inTempDirectory, runChild } from "../harness/child.ts";
import { inTurns, median, printTable, type SuiteOptions } from "../harness/suite.ts";
import type { Mode, WorkName } from "./debugger-cost.child.ts";
import type { MemoryResult } from "./debugger-memory.child.ts";
import { view } from "./viewer.ts";

const STEPS: readonly (readonly [work: WorkName, title: string, count: number])[] = [
  ["await", "await, already settled", 200_000],
  ["alternate", "The same, two tasks taking turns", 200_000],
  ["immediate", "await setImmediate", 20_000],
  ["spawn", "spawn and await a task", 10_000],
  ["span", "A root span", 20_000],
];
const MODES: readonly Mode[] = ["bare", "context", "debugger"];

const ROUTES: readonly (readonly [path: string, title: string, requests: number])[] = [
  ["/orders", "Two queries and 8 kB of JSON", 10_000],
  ["/hello", "No work at all", 25_000],
];
const SETUPS = ["without", "debugger", "with a viewer"] as const;
type Setup = (typeof SETUPS)[number];

/** What the debugger costs: for one step, on an HTTP service, and in memory. */
export async function debuggerSuite({ quick, only }: SuiteOptions): Promise<void> {
  for (const [name, part] of Object.entries({ steps, service, memory })) {
    if (name.includes(only)) await part(quick);
  }
}

async function steps(quick: boolean): Promise<void> {
  const rows: string[][] = [];
  for (const [work, title, count] of STEPS) {
    const results = await inTurns(MODES, 1, (mode) =>
      runChild<number>("debugger-cost", [mode, work, String(quick ? 200 : count)]),
    );
    rows.push([title, ...[...results.values()].map((times) => median(times).toFixed(0))]);
  }
  printTable(
    "Nanoseconds for one step",
    ["Step", "Bare", "With an AsyncLocalStorage", "With the debugger"],
    rows,
  );
}

async function service(quick: boolean): Promise<void> {
  const results = await inTurns(SETUPS, quick ? 1 : 3, (setup) =>
    inTempDirectory((folder) => serve(setup, join(folder, "console.sock"), quick)),
  );
  const rows = ROUTES.map(([, title], route) => {
    const rates = [...results.values()].map((rounds) =>
      median(rounds.map((round) => round[route] as number)),
    );
    const change = (rate: number): string => `${((rate / (rates[0] as number) - 1) * 100).toFixed(0)}%`;
    return [title, ...rates.map((rate, index) => rate.toFixed(0) + (index > 0 ? ` (${change(rate)})` : ""))];
  });
  printTable(
    "Requests a second, on Fastify",
    ["Route", "Without", "With the debugger", "And a viewer"],
    rows,
  );
}

/** Starts the service, and gives its throughput on each route. */
async function serve(setup: Setup, socket: string, quick: boolean): Promise<number[]> {
  const flags =
    setup === "without" ? [] : ["--import", import.meta.resolve("@trace/console-subscriber/register")];
  const child = spawn(process.execPath, [...flags, childPath("debugger-service")], {
    env: { ...process.env, TRACE_CONSOLE_ADDRESS: socket },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const stop = new AbortController();
  try {
    const origin = String(await once(child.stdout, "data")).trim();
    const viewing = setup === "with a viewer" ? view(socket, "", () => false, stop.signal) : undefined;
    const rates: number[] = [];
    for (const [path, , requests] of ROUTES) {
      await load(origin + path, quick ? 32 : 4000);
      rates.push(await load(origin + path, quick ? 64 : requests));
    }
    stop.abort();
    await viewing;
    if (setup !== "without" && (await view(socket, "GET /hello", () => true)).named === 0) {
      throw new Error("the debugger saw no request");
    }
    return rates;
  } finally {
    stop.abort();
    child.kill();
  }
}

/** Makes `amount` requests, and gives how many that was a second. */
async function load(url: string, amount: number): Promise<number> {
  // It notices that it has finished only when it takes a sample.
  const options = { url, amount, connections: 32, sampleInt: 10, timeout: 60 };
  const start = performance.now();
  const result = await autocannon(options);
  if (result["2xx"] !== amount)
    throw new Error(`only ${result["2xx"]} of ${amount} requests to ${url} succeeded`);
  return (amount * 1000) / (performance.now() - start);
}

async function memory(quick: boolean): Promise<void> {
  const count = quick ? 1000 : 1_000_000;
  const { megabytes, dropped } = await runChild<MemoryResult>("debugger-memory", [String(count)]);
  const header = megabytes.map((_, fifth) => (((fifth + 1) * count) / 5).toLocaleString("en"));
  const row = [...megabytes.map((size) => size.toFixed(0)), String(dropped)];
  printTable("Resident MB after this many tasks", [...header, "Dropped"], [row]);
}
