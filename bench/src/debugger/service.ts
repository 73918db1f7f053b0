import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import autocannon from "autocannon";
import { childPath, inTempDirectory } from "../harness/child.ts";
import { inTurns, median, medianRatio, printTable } from "../harness/suite.ts";
import { view } from "./viewer.ts";

const ROUTES: readonly (readonly [path: string, title: string, requests: number])[] = [
  ["/orders", "Two queries and 8 kB of JSON", 3000],
  ["/hello", "No work at all", 8000],
];
const SETUPS = ["without", "debugger", "with a viewer"] as const;

/** Requests a second, by route, set-up and round. */
type Rates = number[][][];

interface Running {
  readonly origin: string;
  /** Throws if a debugger saw no request. */
  check(): Promise<void>;
}

/** The throughput of a service, with the debugger and without. */
export async function service(quick: boolean): Promise<void> {
  const starts: Rates[] = [];
  for (let count = quick ? 1 : 5; count > 0; count--)
    starts.push(await inTempDirectory((folder) => measureAll(folder, quick)));
  const rows = ROUTES.map(([, title], route) => {
    const [without = [], ...others] = SETUPS.map((_, setup) =>
      starts.flatMap((rates) => rates[route]?.[setup] ?? []),
    );
    const changed = (rates: number[]): string =>
      `${median(rates).toFixed(0)} (${((medianRatio(rates, without) - 1) * 100).toFixed(0)}%)`;
    return [title, median(without).toFixed(0), ...others.map(changed)];
  });
  printTable(
    "Requests a second, on Fastify",
    ["Route", "Without", "With the debugger", "And a viewer"],
    rows,
  );
}

/** The set-ups stay up and take short turns, so that a change is between figures of the same moment. */
async function measureAll(folder: string, quick: boolean): Promise<Rates> {
  const stop = new AbortController();
  try {
    const services = await Promise.all(
      SETUPS.map((setup, n) => start(setup, join(folder, `${n}.sock`), stop.signal)),
    );
    const rates: Rates = [];
    for (const [path, , requests] of ROUTES) {
      const measure = ({ origin }: Running): Promise<number> => load(origin + path, quick ? 64 : requests);
      await inTurns(services, quick ? 1 : 4, measure);
      rates.push([...(await inTurns(services, quick ? 1 : 7, measure)).values()]);
    }
    for (const { check } of services) await check();
    return rates;
  } finally {
    stop.abort();
  }
}

async function start(setup: (typeof SETUPS)[number], socket: string, stop: AbortSignal): Promise<Running> {
  const flags =
    setup === "without" ? [] : ["--import", import.meta.resolve("@trace/console-subscriber/register")];
  const child = spawn(process.execPath, [...flags, childPath("debugger-service")], {
    env: { ...process.env, TRACE_CONSOLE_ADDRESS: socket },
    stdio: ["ignore", "pipe", "inherit"],
  });
  stop.addEventListener("abort", () => child.kill());
  const origin = String(await once(child.stdout, "data")).trim();
  const leave = new AbortController();
  const viewing = setup === "with a viewer" ? view(socket, "", () => false, leave.signal) : undefined;
  return {
    origin,
    async check(): Promise<void> {
      leave.abort();
      await viewing;
      if (setup !== "without" && (await view(socket, "GET /hello", () => true)).named === 0) {
        throw new Error("the debugger saw no request");
      }
    },
  };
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
