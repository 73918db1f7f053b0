import { Level } from "@trace/core";
import type { Writer } from "./writer.ts";

/** `console.trace` would add a stack, so trace goes with debug. */
const METHODS = {
  [Level.ERROR]: "error",
  [Level.WARN]: "warn",
  [Level.INFO]: "info",
  [Level.DEBUG]: "debug",
  [Level.TRACE]: "debug",
} as const;

/** Writes each record with the `console` method of its level, so that a browser's own filters apply. */
export function consoleWriter(): Writer {
  return {
    // As the only argument, the line is not searched for `%c` and other directives.
    write: (line, metadata) => console[METHODS[metadata?.level ?? Level.INFO]](line.replace(/\n+$/, "")),
  };
}
