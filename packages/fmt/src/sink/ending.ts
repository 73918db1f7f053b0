import { host } from "../host.ts";

interface Ending {
  /** How many reasons there are to expect the end. */
  reasons: number;
  watching: boolean;
  readonly hooks: Set<() => void>;
}

// Process-wide, so that a signal which one copy of this package hears of empties the other's buffers too.
const KEY = Symbol.for("@trace/fmt/ending");
const holder = globalThis as { [KEY]?: Ending };
holder[KEY] ??= { reasons: 0, watching: false, hooks: new Set() };
const state: Ending = holder[KEY];

/** Whether the process may end before its event loop turns again, so that no line may be held back. */
export function isEnding(): boolean {
  // A listener that is added during the exit is never called, and only `_exiting` tells of that.
  return state.reasons > 0 || (host as { _exiting?: boolean } | undefined)?._exiting === true;
}

/** Calls `writeOut` whenever the process is about to end, until the returned function is called. */
export function onEnding(writeOut: () => void): () => void {
  if (!state.watching) {
    state.watching = true;
    // First in line, since a listener that throws or calls `process.exit` cuts off those behind it.
    host?.prependListener?.("exit", () => void expectEnd());
    // Deno has no exit event for a crash. If the error is handled after all, the timer runs.
    if (host?.versions?.deno) host.prependListener("uncaughtExceptionMonitor", () => setTimeout(expectEnd()));
  }
  state.hooks.add(writeOut);
  return () => void state.hooks.delete(writeOut);
}

/** Makes every writer write out what it holds, and then write through until the returned function is called. */
export function expectEnd(): () => void {
  state.reasons++;
  for (const writeOut of state.hooks) writeOut();
  return () => void state.reasons--;
}
