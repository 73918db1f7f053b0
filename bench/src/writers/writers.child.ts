import { fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { setImmediate, setTimeout } from "node:timers/promises";
import { CONTENDERS, type ContenderName } from "./contenders.ts";

export interface WriterResult {
  /** From the first call until the last line is in the file. */
  readonly linesPerSecond: number;
  /** Nanoseconds that one call holds the calling thread, a reading of the clock included. */
  readonly p50: number;
  readonly p99: number;
  readonly p999: number;
}

/** Calls in one turn of the event loop. Writers that work between turns need them. */
const BURST = 1000;

const [name, path, countText] = process.argv.slice(2) as [ContenderName, string, string];
const count = Number(countText);
const contender = await CONTENDERS[name](path);
const fd = openSync(path, "r");
let nextId = 0;

function hasArrived(id: number): boolean {
  const tail = Buffer.alloc(256);
  readSync(fd, tail, 0, tail.length, Math.max(0, fstatSync(fd).size - tail.length));
  return tail.includes(`"id":${id},`);
}

/** Makes `calls` calls, waits until the last is in the file, and returns the milliseconds that all this took. */
async function run(calls: number, call: (id: number) => void): Promise<number> {
  const start = performance.now();
  for (let done = 0; done < calls; done += BURST) {
    for (let index = 0; index < BURST; index++) call(nextId++);
    await setImmediate();
  }
  for (contender.flush(); !hasArrived(nextId - 1); contender.flush()) {
    if (performance.now() - start > 60_000) throw new Error(`${name} never wrote its last line`);
    await setTimeout(1);
  }
  return performance.now() - start;
}

await run(count / 4, contender.log);
const elapsed = await run(count, contender.log);

// A pass of its own, since reading the clock twice would weigh on the throughput.
const times = new Float64Array(count / 2);
let timed = 0;
await run(times.length, (id) => {
  const start = performance.now();
  contender.log(id);
  times[timed++] = performance.now() - start;
});
times.sort();
const quantile = (share: number): number => (times[Math.floor(share * times.length)] as number) * 1e6;

const lines = readFileSync(path, "utf8").split("\n").slice(0, -1);
if (lines.length !== nextId) throw new Error(`${name} wrote ${lines.length} lines, not ${nextId}`);
const wrong = lines.findIndex((line, id) => !line.includes(`"id":${id},"path":"/api/orders","ok":true`));
if (wrong >= 0) throw new Error(`${name} wrote ${lines[wrong]} as line ${wrong}`);

const result: WriterResult = {
  linesPerSecond: (count / elapsed) * 1000,
  p50: quantile(0.5),
  p99: quantile(0.99),
  p999: quantile(0.999),
};
console.log(JSON.stringify(result));
