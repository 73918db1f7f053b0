export type { Appender } from "./appender.ts";
export { type FileOptions, file } from "./file.ts";
export { type NonBlockingOptions, type NonBlockingWriter, nonBlocking } from "./non-blocking.ts";
export type { Rotation } from "./rolling/period.ts";
export { type RollingFileOptions, rollingFile } from "./rolling-file.ts";
export { type FlushOnSignalsOptions, flushOnSignals } from "./signals.ts";
