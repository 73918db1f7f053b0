import { isError, Level, type Tracer, tracer } from "@trace/core";
import { BOOLEAN, checkOptions, STRING } from "@trace/core/options";
import { patchMethod } from "@trace/instrument";
import { renderedText } from "@trace/subscriber/value";
import { isBridging, unbridged, watchLayers } from "./feedback.ts";
import { keeping } from "./keep.ts";
import { inspected, printed, redacted } from "./message.ts";
import { locationOfCall } from "./origin.ts";

/** The options of {@link bridgeConsole}. */
export interface ConsoleBridgeOptions {
  /**
   * The events' target.
   * @default "console"
   */
  readonly target?: string | undefined;
  /**
   * Keeps what would have been printed without the bridge. The filter takes a debug or trace line for one at info, and
   * if it drops a line even so, one warning says that.
   * @default false
   */
  readonly keepPrinted?: boolean | undefined;
}

/** `table`, `assert`, `count`, `group`, `time` and `trace` print through these. */
const LEVELS = {
  error: Level.ERROR,
  warn: Level.WARN,
  log: Level.INFO,
  info: Level.INFO,
  dir: Level.INFO,
  dirxml: Level.INFO,
  debug: Level.DEBUG,
} as const;

type Name = keyof typeof LEVELS;

/**
 * Turns calls of the global console into events in the current span. What a layer itself prints, at once or
 * later, still reaches the real console.
 *
 * @returns A function that restores the console.
 *
 * @example
 * bridgeConsole();
 * console.warn("%d retries left", 2); // WARN console: 2 retries left
 */
export function bridgeConsole(options: ConsoleBridgeOptions = {}): () => void {
  checkOptions("bridgeConsole", options, { target: STRING, keepPrinted: BOOLEAN }, { unknown: "warn" });
  const { target = "console", keepPrinted = false } = options;
  const log = tracer(target);
  const unwatch = watchLayers();
  const undos = (Object.keys(LEVELS) as Name[]).map((name) =>
    patchMethod(console, name, (method, self, args, callee) => {
      if (!isBridging()) return Reflect.apply(method, self, args);
      const meant = name === "error" && isProcessWarning(args[0]) ? "warn" : name;
      return emit(keepPrinted ? keeping(log, LEVELS[meant]) : log, meant, args, callee);
    }),
  );
  return () => {
    for (const undo of undos) undo();
    unwatch();
  };
}

/** Node prints these with `console.error`. */
function isProcessWarning(text: unknown): boolean {
  return typeof text === "string" && text.startsWith(`(node:${globalThis.process?.pid}) `);
}

function emit(
  log: Tracer,
  name: Name,
  args: readonly unknown[],
  callee: (...args: never[]) => unknown,
): void {
  const level = LEVELS[name];
  if (!log.enabled(level)) return;
  const options = locationOfCall(callee);
  // `watchLayers` covers only the global subscriber. This covers scoped ones, and values that print when they
  // are inspected.
  unbridged(() => {
    const error = args.find(isError);
    // The whole error goes in a field, so leave its stack trace out of the message.
    const shown = args.map((arg) =>
      error && arg === error ? renderedText("display", redacted([arg])[0]) : arg,
    );
    const isDir = name === "dir" && error === undefined;
    log.event(level, isDir ? inspected(args[0], args[1]) : printed(shown), error && { error }, options);
  });
}
