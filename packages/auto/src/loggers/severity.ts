// Every logger's levels are put on the scale of pino and bunyan, where trace is 10 and fatal is 60.
import { currentDispatch, currentSpan } from "@trace/core";

export const TRACE = 10;
export const DEBUG = 20;
export const INFO = 30;
export const FATAL = 60;

/** The names of npm's, syslog's and pino's levels. */
const BY_NAME: Readonly<Record<string, number>> = {
  silly: TRACE,
  trace: TRACE,
  debug: DEBUG,
  verbose: DEBUG,
  http: DEBUG,
  info: INFO,
  notice: INFO,
  warn: 40,
  warning: 40,
  error: 50,
  crit: FATAL,
  critical: FATAL,
  alert: FATAL,
  emerg: FATAL,
  fatal: FATAL,
};

/** The least severity that each `LevelFilter` allows, from off to trace. */
const FLOORS = [Infinity, 50, 40, INFO, DEBUG, TRACE] as const;

/** The severity of a level with a well-known name. */
export function severityOfName(name: string): number | undefined {
  const key = name.toLowerCase();
  return Object.hasOwn(BY_NAME, key) ? BY_NAME[key] : undefined;
}

/**
 * The least severity that a span directive enables for the running code, or `Infinity`. Every disabled call of a
 * logger comes here, so without such a directive this reads no context.
 */
export function floorInSpan(): number {
  const spanLevel = currentDispatch()?.spanLevel;
  if (spanLevel === undefined) return Infinity;
  const span = currentSpan();
  return span === undefined ? Infinity : FLOORS[spanLevel(span)];
}
