import { detached } from "@trace/core";
import { builtin } from "../host.ts";
import { isEnding, onEnding } from "./ending.ts";

/** Something that holds lines back. */
export interface Drainable {
  drain(): void;
}

// Taken from the module and at load, so that fake timers in a user's tests do not hold lines back.
const { setImmediate, setTimeout } = builtin?.("node:timers") ?? globalThis;

const waiting = new Set<Drainable>();
let watching = false;
let immediateIsSet = false;
let timeoutIsSet = false;

function drainAll(): void {
  for (const writer of waiting) {
    waiting.delete(writer);
    writer.drain();
  }
}

function onImmediate(): void {
  immediateIsSet = false;
  drainAll();
}

function onTimeout(): void {
  timeoutIsSet = false;
  drainAll();
}

/**
 * Neither timer keeps the process alive, or a line from a `beforeExit` listener would revive it for ever.
 * Such an immediate does not wake a sleeping loop, though, so the timeout does.
 */
function schedule(): void {
  if (!immediateIsSet) setImmediate?.(onImmediate).unref();
  if (!timeoutIsSet) setTimeout(onTimeout, 1).unref?.();
  immediateIsSet = true;
  timeoutIsSet = true;
}

/** Arranges for `writer` to be drained when the event loop turns or the process exits. False if it is too late. */
export function drainSoon(writer: Drainable): boolean {
  if (isEnding()) return false;
  if (!watching) onEnding(drainAll);
  watching = true;
  waiting.add(writer);
  if (!immediateIsSet || !timeoutIsSet) detached(schedule);
  return true;
}
