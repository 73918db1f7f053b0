import { Level } from "@trace/core";

/** The name of one of pino's levels. */
export type PinoLevel = "fatal" | "error" | "warn" | "info" | "debug" | "trace" | "silent";

/** pino's numbers, least severe first. */
export const VALUES = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 } as const;

/** The number of any level name, or undefined. */
export function numberOf(name: unknown): number | undefined {
  const key = typeof name === "string" ? name.toLowerCase() : "";
  if (key === "silent") return Infinity;
  return Object.hasOwn(VALUES, key) ? VALUES[key as keyof typeof VALUES] : undefined;
}

/** The level for one of pino's numbers. A custom level counts as the standard one below it. */
export function levelOf(value: number): Level {
  if (value >= VALUES.error) return Level.ERROR;
  if (value >= VALUES.warn) return Level.WARN;
  if (value >= VALUES.info) return Level.INFO;
  return value >= VALUES.debug ? Level.DEBUG : Level.TRACE;
}
