export { bridgeConsole, type ConsoleBridgeOptions } from "./console.ts";
export { type CrashOptions, logCrashes } from "./crashes.ts";
export { bridgeDebug, type DebugBridgeOptions, type DebugModule } from "./debug.ts";
export { isBridging, unbridged } from "./feedback.ts";
export { type PinoDestination, type PinoDestinationOptions, pinoDestination } from "./pino/destination.ts";
export type { PinoLevel } from "./pino/levels.ts";
export { pinoLogger } from "./pino/logger.ts";
export type {
  FullPinoLogger,
  PinoLogger,
  PinoLoggerOptions,
  PinoLogMethod,
  Serializers,
} from "./pino/shape.ts";
