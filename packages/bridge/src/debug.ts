import { type LevelLike, parseLevel, placeholder, wrapFunction } from "@trace/core";
import { ANY, checkOptions } from "@trace/core/options";
import { patchMethod } from "@trace/instrument";
import { isBridging, unbridged, watchLayers } from "./feedback.ts";
import { withoutColors } from "./host.ts";
import { printed } from "./message.ts";
import { locationOfCall, tracerFor } from "./origin.ts";

/** The default export of the `debug` package: the part that all versions have. */
export interface DebugModule {
  enabled(namespace: string): boolean;
  log(...args: unknown[]): unknown;
}

/** The options of {@link bridgeDebug}. */
export interface DebugBridgeOptions {
  /**
   * The events' level.
   * @default "debug"
   */
  readonly level?: LevelLike | undefined;
}

/** What `debug("namespace")` returns. */
interface Debugger {
  (...args: unknown[]): void;
  readonly namespace: string;
  readonly useColors: boolean;
  readonly log?: unknown;
}

interface Internals extends DebugModule {
  namespaces?: unknown;
  formatters: Record<string, unknown>;
  formatArgs(this: Debugger, args: unknown[]): void;
}

/**
 * Turns the output of the `debug` package into events, with the namespace as the target. Enable them with a
 * filter, such as `TRACE_LOG=express=debug`. A namespace that only `DEBUG` enables is printed as before.
 *
 * @returns A function that undoes it.
 *
 * @example
 * import createDebug from "debug";
 * bridgeDebug(createDebug);
 */
export function bridgeDebug(createDebug: DebugModule, options: DebugBridgeOptions = {}): () => void {
  checkOptions("bridgeDebug", options, { level: ANY }, { unknown: "warn" });
  const level = parseLevel(options.level ?? "debug");
  const debug = createDebug as Internals;
  if (typeof debug?.enabled !== "function" || typeof debug.formatArgs !== "function") {
    throw new TypeError('bridgeDebug: expected the default export of "debug", not one of its namespaces');
  }
  let active = true;
  const unwatch = watchLayers();
  const isWanted = (namespace: string): boolean =>
    active && tracerFor(String(namespace)).enabled(level) && isBridging();

  function formatSafely(formatter: () => unknown, self: unknown, args: unknown[]): unknown {
    try {
      return Reflect.apply(formatter, self, args);
    } catch (error) {
      if (!isWanted((self as Debugger | undefined)?.namespace ?? "")) throw error;
      return placeholder(error);
    }
  }

  const undos = [
    patchMethod(
      debug,
      "enabled",
      (enabled, self, args) => isWanted(args[0] as string) || enabled.apply(self, args),
    ),
    patchMethod<Debugger>(debug, "formatArgs", (formatArgs, self, args) => {
      if (self.log !== undefined || !isWanted(self.namespace)) formatArgs.apply(self, args);
    }),
    patchMethod<Debugger | undefined>(debug, "log", (log, self, args) => {
      if (typeof self?.namespace !== "string" || !isWanted(self.namespace)) return log.apply(self, args);
      const text = printed(args);
      const message = self.useColors ? withoutColors(text) : text;
      const eventOptions = locationOfCall(self);
      return unbridged(() => tracerFor(self.namespace).event(level, message, undefined, eventOptions));
    }),
  ];

  // `debug` runs formatters only for enabled namespaces. Catch their errors, so that changing the filter
  // cannot make the program throw. A program may add a formatter at any time.
  const { formatters } = debug;
  const safeFormatters = new Proxy(formatters ?? {}, {
    get(all, letter: string): unknown {
      const formatter = all[letter];
      return typeof formatter === "function" ? wrapFunction(formatter, formatSafely) : formatter;
    },
  });
  debug.formatters = safeFormatters;

  // `debug` caches whether a namespace is enabled until `namespaces` changes, but our answer depends on the
  // current span. NaN never equals itself, so it defeats that cache.
  let { namespaces } = debug;
  Object.defineProperty(debug, "namespaces", {
    configurable: true,
    get: () => Number.NaN,
    set(value: unknown): void {
      namespaces = value;
    },
  });

  return () => {
    if (!active) return;
    active = false;
    for (const undo of undos) undo();
    if (debug.formatters === safeFormatters) debug.formatters = formatters;
    Object.defineProperty(debug, "namespaces", { configurable: true, writable: true, value: namespaces });
    unwatch();
  };
}
