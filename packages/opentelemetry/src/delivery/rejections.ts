// A collector may take a batch and reject some of its items. An exporter calls that a success, and tells only the API's logger.
import type * as Api from "@opentelemetry/api";
import type { Signal } from "./protocol.ts";

const COUNTS: Readonly<Record<Signal, RegExp>> = {
  traces: /"rejectedSpans":"?(\d+)/,
  logs: /"rejectedLogRecords":"?(\d+)/,
};

/** Returns a function that gives the number of a signal's items that were rejected since it last did. */
export function watchRejections({ diag, DiagLogLevel }: typeof Api): (signal: Signal) => number {
  const rejected: Record<Signal, number> = { traces: 0, logs: 0 };
  function warn(_: string, response?: unknown): void {
    for (const signal of ["traces", "logs"] as const)
      rejected[signal] += Number(COUNTS[signal].exec(String(response))?.[1] ?? 0);
  }
  const ignore = (): void => {};
  diag.setLogger({ warn, error: ignore, info: ignore, debug: ignore, verbose: ignore }, DiagLogLevel.WARN);
  return (signal) => {
    const count = rejected[signal];
    rejected[signal] = 0;
    return count;
  };
}
