import type { Instrumentation } from "@trace/instrument";
import type { AutoOptions } from "../options.ts";
import { bunyan } from "./bunyan.ts";
import { globalConsole } from "./console.ts";
import { debug } from "./debug.ts";
import { pino } from "./pino/pino.ts";
import { winston } from "./winston/winston.ts";

/** Each gives its instrumentations for one mode: `adopts` is false for `tag`. */
const LOGGERS: readonly ((adopts: boolean) => Instrumentation[])[] = [
  pino,
  winston,
  bunyan,
  globalConsole,
  debug,
];

/** The instrumentations of the program's own loggers, for a value of the option `logs`. */
export function loggers(mode: NonNullable<AutoOptions["logs"]>): Instrumentation[] {
  return mode === "off" ? [] : LOGGERS.flatMap((logger) => logger(mode === "adopt"));
}
