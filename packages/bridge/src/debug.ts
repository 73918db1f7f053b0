import { type LevelLike, parseLevel, placeholder, wrapFunction } from "@trace/core";
import { ANY, BOOLEAN, checkOptions } from "@trace/core/options";
import { patchMethod } from "@trace/instrument";
import { isBridging, unbridged, watchLayers } from "./feedback.ts";
import { withoutColors } from "./host.ts";
import { keeping } from "./keep.ts";
import { printed, redacted } from "./message.ts";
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
  /**
   * Also makes events of the namespaces that `DEBUG` enables. The filter takes them for lines at info, and if it drops
   * one even so, one warning says that.
   * @default false
   */
  readonly keepPrinted?: boolean | undefined;
}

/** What `debug("namespace")` returns. */
interface Debugger {
  (...args: unknown[]): void;
  readonly namespace: string;
  readonly enabled: boolean;
  readonly useColors: boolean;
  readonly log?: unknown;
}

interface Internals extends DebugModule {
  (namespace: string): Debugger;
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
  checkOptions("bridgeDebug", options, { level: ANY, keepPrinted: BOOLEAN }, { unknown: "warn" });
  const level = parseLevel(options.level ?? "debug");
  const debug = createDebug as Internals;
  if (typeof debug?.enabled !== "function" || typeof debug.formatArgs !== "function") {
    throw new TypeError('bridgeDebug: expected the default export of "debug", not one of its namespaces');
  }
  let active = true;
  const unwatch = watchLayers();
  const isWanted = (namespace: string): boolean =>
    active && tracerFor(String(namespace)).enabled(level) && isBridging();
  /** Whether the output of a namespace that is enabled, by the filter or by `DEBUG`, becomes an event. */
  const isTaken = (namespace: string): boolean =>
    options.keepPrinted ? active && isBridging() : isWanted(namespace);

  function formatSafely(formatter: () => unknown, self: unknown, args: unknown[]): unknown {
    if (!isTaken((self as Debugger | undefined)?.namespace ?? ""))
      return Reflect.apply(formatter, self, args);
    try {
      return Reflect.apply(formatter, self, redacted(args));
    } catch (error) {
      return placeholder(error);
    }
  }

  const undos = [
    asksEachTime(debug)
      ? patchMethod(
          debug,
          "enabled",
          (enabled, self, args) => isWanted(args[0] as string) || enabled.apply(self, args),
        )
      : patchMethod(debug, "init", (init, self, args) => {
          enableWhen(args[0] as Debugger, isWanted);
          return init.apply(self, args);
        }),
    patchMethod<Debugger>(debug, "formatArgs", (formatArgs, self, args) => {
      if (self.log !== undefined || !isTaken(self.namespace)) formatArgs.apply(self, args);
    }),
    patchMethod<Debugger | undefined>(debug, "log", (log, self, args) => {
      if (typeof self?.namespace !== "string" || !isTaken(self.namespace)) return log.apply(self, args);
      const text = printed(args);
      const message = self.useColors ? withoutColors(text) : text;
      const eventOptions = locationOfCall(self);
      const events = keeping(tracerFor(self.namespace), level);
      return unbridged(() => events.event(level, message, undefined, eventOptions));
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

/** Before version 4.3, a namespace is told once, as it is made, whether it is enabled. */
function asksEachTime(debug: Internals): boolean {
  return Object.getOwnPropertyDescriptor(debug("trace"), "enabled")?.get !== undefined;
}

function enableWhen(instance: Debugger, isWanted: (namespace: string) => boolean): void {
  let { enabled } = instance;
  Object.defineProperty(instance, "enabled", {
    get: () => enabled || isWanted(instance.namespace),
    set(value: boolean): void {
      enabled = value;
    },
  });
}
