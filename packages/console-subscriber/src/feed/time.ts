import { performance } from "node:perf_hooks";

/** Milliseconds on this thread's monotonic clock. Bound now, so that a test's fake timers leave it alone. */
export const now: () => number = performance.now.bind(performance);

const hrtime = process.hrtime.bigint;

/** What to add to `now()` for the system's monotonic clock, which all threads share. */
export function clockOffset(): number {
  // A thread can be paused between two readings, which only ever makes their difference smaller.
  return Math.max(...[1, 2, 3].map(() => Number(hrtime()) / 1e6 - now()));
}
