// A client reads nothing until the program asks, and a program may never ask. Such a call still gets its line.
import { outsideRequests } from "@trace/instrument";
import type { Call } from "./call.ts";

const PATIENCE_MS = 60_000;

/** The calls that wait for the program. */
const unread = new Map<Call, NodeJS.Timeout>();
let isWatchingExit = false;

/** Ends `call` after a minute, or when the process exits, unless `beginReading` is called first. */
export function awaitReader(call: Call): void {
  if (call.operation.ended || unread.has(call)) return;
  unread.set(
    call,
    outsideRequests(() => setTimeout(giveUp, PATIENCE_MS, call).unref()),
  );
  // Ahead of the listeners that flush the writers.
  if (!isWatchingExit) process.prependListener("exit", () => [...unread.keys()].forEach(giveUp));
  isWatchingExit = true;
}

export function beginReading(call: Call): void {
  clearTimeout(unread.get(call));
  unread.delete(call);
}

/** Ends `call` now, if nobody is reading it. */
export function giveUp(call: Call): void {
  if (!unread.has(call)) return;
  beginReading(call);
  if (call.isStream) call.stop();
  else call.finish();
}
