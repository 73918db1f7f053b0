import { constants } from "node:os";
import { detached, flush } from "@trace/core";
import { expectEnd } from "@trace/fmt/sink";
import { checkOptions, type Rules, wholeNumber } from "./option-rules.ts";
import { clearTimeout, setImmediate, setTimeout } from "./timers.ts";

/** The options of `flushOnSignals`. */
export interface FlushOnSignalsOptions {
  /** The default is SIGTERM and SIGINT. */
  readonly signals?: readonly NodeJS.Signals[] | undefined;
  /** How long a signal that the application does not handle waits for the flush. The default is 5,000. */
  readonly timeoutMs?: number | undefined;
}

const RULES: Rules<FlushOnSignalsOptions> = {
  signals: {
    accepts: (value) =>
      Array.isArray(value) &&
      value.every(
        (name) => Object.hasOwn(constants.signals, name) && name !== "SIGKILL" && name !== "SIGSTOP",
      ),
    advice: 'a list of signals that can be caught, such as ["SIGTERM"]',
  },
  timeoutMs: wholeNumber(0, 2 ** 31 - 1),
};

/**
 * Writes out every writer when SIGTERM or SIGINT comes. The application's own handlers run as they would
 * have, and if it has none the process still dies of the signal. Returns a function that undoes this.
 *
 * @example
 * flushOnSignals();
 */
export function flushOnSignals(options: FlushOnSignalsOptions = {}): () => void {
  checkOptions("flushOnSignals", options, RULES);
  const { signals = ["SIGTERM", "SIGINT"], timeoutMs = 5000 } = options;
  const stops = [...new Set(signals)].map((signal) => detached(() => watch(signal, timeoutMs)));
  return () => {
    for (const stop of stops) stop();
  };
}

function watch(signal: NodeJS.Signals, timeoutMs: number): () => void {
  let stopped = false;

  /**
   * It goes first and removes itself, so a handler that counts listeners to learn whether it should end the
   * process, as many do, sees just what it would have seen.
   */
  function listen(): void {
    if (!stopped) process.prependOnceListener(signal, onSignal);
  }

  async function onSignal(): Promise<void> {
    const isHandled = process.listenerCount(signal) > 0;
    const flushed = isHandled || (await flushesWithin(timeoutMs));
    // A handler may log and then raise the signal again, so nothing is held back until they have all run.
    const relax = flushed ? expectEnd() : undefined;
    if (isHandled) void flush();
    else process.kill(process.pid, signal);
    setImmediate(() => {
      relax?.();
      listen();
    });
  }

  listen();
  return () => {
    stopped = true;
    process.off(signal, onSignal);
  };
}

function flushesWithin(ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    void flush().then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}
