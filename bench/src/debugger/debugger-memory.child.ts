import { setImmediate as immediate } from "node:timers/promises";
import { consoleLayer, spawn } from "@trace/console-subscriber";
import { view } from "./viewer.ts";

/** The resident memory of the whole process, in MB, after each fifth of the tasks. */
export interface MemoryResult {
  readonly megabytes: readonly number[];
  readonly dropped: number;
}

const BATCH = 100;

const count = Number(process.argv[2]);
const address = String(await consoleLayer({ address: "127.0.0.1:0" }).listening());
const keepAlive = setInterval(() => {}, 1000);
void spawn("endless", () => new Promise(() => {}));

const megabytes: number[] = [];
for (let done = BATCH; done <= count; done += BATCH) {
  await Promise.all(Array.from({ length: BATCH }, () => spawn("short", () => immediate())));
  if (done % (count / 5) === 0) megabytes.push(process.memoryUsage.rss() / 1e6);
}

const { named, dropped } = await view(address, "endless", () => true);
if (named !== 1) throw new Error("the debugger lost the endless task");
clearInterval(keepAlive);
console.log(JSON.stringify({ megabytes, dropped } satisfies MemoryResult));
