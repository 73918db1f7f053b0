import { currentSpan, flush, spanTrace, tracer } from "@trace/core";
import { captureContext, runWhereThrown } from "@trace/core/ids";
import { checkOptions, STRING } from "@trace/core/options";
import { patchMethod, safeError } from "@trace/instrument";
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
    const parent = spanTrace(error, currentSpan() ?? null).at(-1);
    log.error(message, { error: safeError(error) }, { parent });
    void flush();
  }

  /**
   * Once an error's stack has been read, Node cannot print the line that threw it. So a rejection that may be
   * fatal waits here until Node has found that line, or has let the process live.
   */
  const waiting: (() => void)[] = [];
  function reportWaiting(): void {
    for (const send of waiting.splice(0)) send();
  }
  function rejected(reason: unknown): void {
    const inContext = captureContext();
    waiting.push(() => inContext(() => report("unhandled rejection", reason, "unhandledRejection")));
    if (last === undefined && host?.listenerCount("unhandledRejection") === 0) host.nextTick(reportWaiting);
    else reportWaiting();
  }

  function monitor(error: unknown, origin: Origin): void {
    reportWaiting();
    runWhereThrown(() => report("uncaught exception", error, origin));
  }
  host.on("uncaughtExceptionMonitor", monitor);

  // Rejections have no monitor event, and a listener would count as handling them. So wrap `emit`.
  const undo = patchMethod(host, "emit", (emit, self, args) => {
    const [name, reason] = args;
    if (name === "unhandledRejection") rejected(reason);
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
