import { host } from "../host.ts";
import { isExiting } from "./node-internals.ts";

interface Ending {
  /** The number of `expectEnd` calls that are in effect. */
  reasons: number;
  watching: boolean;
  readonly hooks: Set<() => void>;
}

// Process-wide, so that a signal handled by one copy of this package flushes the other copies' buffers too.
const KEY = Symbol.for("@trace/fmt/ending");
const holder = globalThis as { [KEY]?: Ending };
holder[KEY] ??= { reasons: 0, watching: false, hooks: new Set() };
const state: Ending = holder[KEY];

/**
 * Whether the process may end before its event loop turns again, in which case nothing may be buffered.
 * @internal For `@trace/appender`.
 */
export function isEnding(): boolean {
  return state.reasons > 0 || isExiting();
}

/** Calls `writeOut` whenever the process is about to end. Returns a function that unregisters it. */
export function onEnding(writeOut: () => void): () => void {
  if (!state.watching) {
    state.watching = true;
    // Prepended, because a listener that throws or calls `process.exit` prevents later ones from running.
    host?.prependListener?.("exit", () => void expectEnd());
    // Deno emits no "exit" for a crash. If the error is handled after all, the timer resumes buffering.
    if (host?.versions?.deno) host.prependListener("uncaughtExceptionMonitor", () => setTimeout(expectEnd()));
  }
  state.hooks.add(writeOut);
  return () => void state.hooks.delete(writeOut);
}

/**
 * Flushes every writer, and turns buffering off until the returned function is called.
 * @internal For `@trace/appender`.
 */
export function expectEnd(): () => void {
  state.reasons++;
  for (const writeOut of state.hooks) writeOut();
  return () => void state.reasons--;
}
