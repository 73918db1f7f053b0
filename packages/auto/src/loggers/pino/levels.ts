// pino puts a function that does nothing in place of each method below a logger's level. Ours does nothing either, unless
// a span directive enables the call. It is there from the start, as the filter may change after a method has been bound.
import { reportError } from "@trace/core";
import type { Kit, Method } from "@trace/instrument";
import { floorInSpan, INFO, severityOfName, TRACE } from "../severity.ts";
import { chainOf, type Internals, type Logger } from "./internals.ts";

/** A custom level counts by its number, unless the logger has a scale of its own. */
export function severityOf({ levels }: Logger, value: number): number {
  const named = levels.values.info === INFO ? undefined : severityOfName(levels.labels[value] ?? "");
  return named ?? Math.max(value, TRACE);
}

/** Whether a span directive enables a level here. A silent logger stays silent. */
export function isEnabledBySpan(logger: Logger, value: number | undefined): boolean {
  const floor = floorInSpan();
  if (floor === Infinity || value === undefined) return false;
  return Math.max(value, logger.levelVal) < Infinity && severityOf(logger, value) >= floor;
}

/**
 * Makes the loggers of one copy of pino follow span directives.
 * @returns A function that does the same for a logger whose level was set before.
 */
export function followSpans({ prototype, setLevel }: Internals, kit: Kit): (logger: Logger) => void {
  const standIns = new Map<string, Method>();

  function standInFor(name: string): Method {
    const standIn = function (this: Logger | undefined, ...args: unknown[]): void {
      if (floorInSpan() !== Infinity) callIfEnabled(this, name, args);
    };
    standIns.set(name, standIn);
    return standIn;
  }

  function callIfEnabled(logger: Logger | undefined, name: string, args: unknown[]): void {
    // The program never expected this call to do anything, so it must not throw.
    try {
      // A method that is called without its logger cannot work in pino either.
      if (logger?.[setLevel] === undefined || !isEnabledBySpan(logger, logger.levels.values[name])) return;
      // This is false once the instrumentation has been undone.
      if (!logger.isLevelEnabled(name)) return;
      // pino makes the real method, with the logger's hooks, for a stand-in logger that nobody listens to.
      const enabled: Logger = Object.create(logger, { emit: { value: () => false } });
      (prototype[setLevel] as Method).call(enabled, name);
      (enabled[name] as Method).apply(logger, args);
    } catch (error) {
      reportError(error);
    }
  }

  function replaceDisabled(logger: Logger): void {
    for (const name in logger.levels?.values) {
      if (logger[name] === logger.silent) logger[name] = standIns.get(name) ?? standInFor(name);
    }
  }

  kit.patch(prototype, setLevel, (set, logger, args) => {
    const result = set.apply(logger, args);
    replaceDisabled(logger);
    return result;
  });
  kit.patch(
    prototype,
    "isLevelEnabled",
    (isEnabled, logger, args) =>
      isEnabled.apply(logger, args) || isEnabledBySpan(logger, logger.levels.values[args[0] as string]),
  );
  return (logger) => {
    if (logger.trace === logger.silent) chainOf(logger).reverse().forEach(replaceDisabled);
  };
}
