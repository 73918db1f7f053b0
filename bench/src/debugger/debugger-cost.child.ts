import { AsyncLocalStorage } from "node:async_hooks";
import { setImmediate as immediate } from "node:timers/promises";
import { consoleLayer, spawn } from "@trace/console-subscriber";
import { tracer } from "@trace/core";
import { registry } from "@trace/subscriber";
import { view } from "./viewer.ts";

/** What runs beside the work. `context` is one AsyncLocalStorage, which most services have already. */
export type Mode = "bare" | "context" | "debugger";
export type WorkName = keyof typeof WORK;

const log = tracer("bench");

async function awaits(count: number): Promise<void> {
  for (let done = 0; done < count; done++) await null;
}

async function repeat(count: number, step: () => unknown): Promise<void> {
  for (let done = 0; done < count; done++) await step();
}

const WORK = {
  await: awaits,
  alternate: (count: number): Promise<unknown> =>
    Promise.all([spawn("a", () => awaits(count / 2)), spawn("b", () => awaits(count / 2))]),
  immediate: (count: number): Promise<void> => repeat(count, immediate),
  spawn: (count: number): Promise<void> => repeat(count, () => spawn("a", () => {})),
  span: (count: number): Promise<void> =>
    repeat(count, () => log.inSpan("a", {}, { parent: null }, () => {})),
};

const [mode, name, count] = process.argv.slice(2) as [Mode, WorkName, string];
const layer = mode === "debugger" ? consoleLayer({ address: "127.0.0.1:0" }) : undefined;
if (layer) registry().with(layer).init();
if (mode === "context") new AsyncLocalStorage().enterWith({});
const address = await layer?.listening();

let best = Infinity;
await spawn("measured", async () => {
  for (let round = 0; round < 4; round++) {
    const start = performance.now();
    await WORK[name](Number(count));
    best = Math.min(best, performance.now() - start);
  }
});
if (mode === "debugger") {
  const { named } = await view(
    String(address),
    "measured",
    (seen) => seen.named > 0,
    AbortSignal.timeout(20_000),
  );
  if (named !== 1) throw new Error("the debugger did not see the measured task");
}
console.log((best * 1e6) / Number(count));
