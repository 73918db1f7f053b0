import { currentSpan, flush, spanTrace, tracer } from "@trace/core";
import { checkOptions, STRING } from "@trace/core/options";
import { patchMethod } from "@trace/instrument";
import { host } from "./host.ts";

/** The options of {@link logCrashes}. */
export interface CrashOptions {
  /**
   * The events' target.
   * @default "process"
   */
  readonly target?: string | undefined;
}

type Origin = NodeJS.UncaughtExceptionOrigin;

/**
 * Logs each uncaught exception and unhandled rejection, and starts a flush. It does not handle them: the
 * process prints, exits or continues just as it would have.
 *
 * @returns A function that stops the logging.
 */
export function logCrashes(options: CrashOptions = {}): () => void {
  checkOptions("logCrashes", options, { target: STRING }, { unknown: "warn" });
  const { target = "process" } = options;
  // Browsers and edge runtimes have no process to crash.
  if (host === undefined) return () => {};
  const log = tracer(target);
  /** The last rejection. Node reports a fatal one twice: as a rejection, and then as an exception. */
  let last: { readonly message: string; readonly error: unknown } | undefined;

  function report(message: string, error: unknown, origin: Origin): void {
    const previous = last;
    last = undefined;
    if (origin === "unhandledRejection") {
      if (previous && previous.message !== message && isSameRejection(previous.error, error)) return;
      last = { message, error };
      host?.nextTick(() => {
        last = undefined;
      });
    }
    // The span that threw may no longer be current, but the error's span trace has it.
    log.error(message, { error }, { parent: spanTrace(error, currentSpan() ?? null).at(-1) });
    void flush();
  }

  const monitor = (error: unknown, origin: Origin): void => report("uncaught exception", error, origin);
  host.on("uncaughtExceptionMonitor", monitor);

  // Rejections have no monitor event, and a listener would count as handling them. So wrap `emit`.
  const undo = patchMethod(host, "emit", (emit, self, args) => {
    const [name, reason] = args;
    if (name === "unhandledRejection") report("unhandled rejection", reason, name);
    return Reflect.apply(emit, self, args);
  });

  return () => {
    host?.off("uncaughtExceptionMonitor", monitor);
    undo();
  };
}

/** If the reason is not an error, Node throws its own ERR_UNHANDLED_REJECTION instead. */
function isSameRejection(first: unknown, second: unknown): boolean {
  try {
    const codes = [first, second].map((error) => (error as { code?: unknown } | undefined)?.code);
    return Object.is(first, second) || codes.includes("ERR_UNHANDLED_REJECTION");
  } catch {
    return Object.is(first, second);
  }
}
