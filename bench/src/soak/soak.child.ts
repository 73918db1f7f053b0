import { setImmediate } from "node:timers/promises";
import { nonBlocking, rollingFile } from "@trace/appender";
import { tracer } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { registry } from "@trace/subscriber";

export interface SoakResult {
  readonly seconds: number;
  /** The whole process's resident bytes after each tenth of the lines. */
  readonly resident: readonly number[];
  /** The calling thread's heap and buffers at the same moments, after a collection. */
  readonly live: readonly number[];
}

const BURST = 1000;
const FILES = 200;
const LINE_BYTES = 128;

const [mode, directory, countText] = process.argv.slice(2) as [string, string, string];
const count = Number(countText);

// The clock jumps a minute for each tenth, so that the files roll by date as well as by size.
const realNow = Date.now;
let skipped = 0;
Date.now = (): number => realNow() + skipped;

const maxBytes = Math.ceil((count * LINE_BYTES) / FILES);
const files = rollingFile({ directory, rotation: "minutely", maxBytes, buffered: mode === "buffered" });
const writer = mode === "thread" ? nonBlocking(files) : files;
registry()
  .with(fmtLayer({ format: json(), writer }))
  .init();
const log = tracer("soak");

const resident: number[] = [];
const live: number[] = [];
const start = performance.now();
for (let id = 0; id < count; ) {
  for (const end = id + BURST; id < end; id++) log.info("order placed", { id, ok: true });
  await setImmediate();
  if (id % (count / 10) !== 0) continue;
  skipped += 60_000;
  (gc as () => void)();
  const { rss, heapUsed, arrayBuffers } = process.memoryUsage();
  resident.push(rss);
  live.push(heapUsed + arrayBuffers);
}

// Printed last, with no flush: the exit has to write what is left.
console.log(
  JSON.stringify({ seconds: (performance.now() - start) / 1000, resident, live } satisfies SoakResult),
);
