// `trace-console --pid`: a report on a Node process that does not run the debugger's server.
//
// target.ts checks the process through /proc, and guard.ts starts a second process for the rest. There, visit.ts sends
// SIGUSR1, which makes Node open its inspector, and closes that port afterwards. findings.ts asks the questions in between.
import type { Settings } from "../options.ts";
import { MAX_TIMEOUT_MS } from "../report/fetch-snapshot.ts";
import { QUIT_SIGNALS } from "../terminal/interactive.ts";
import { formatDuration } from "../text/duration.ts";
import { examineThroughGuard } from "./guard.ts";
import { findingsAsJson, findingsAsText } from "./report.ts";
import { checkTarget } from "./target.ts";

/** Prints the report on process `pid`. `warn` is told of a problem that does not stop the report. */
export async function attach(pid: number, settings: Settings, warn: (error: Error) => void): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  let wasInterrupted = false;
  const interrupt = (): void => {
    wasInterrupted = true;
    controller.abort(new Error("interrupted"));
  };
  const timer = setTimeout(
    () => controller.abort(new Error(`no answer in ${formatDuration(settings.timeoutMs)}`)),
    Math.min(settings.timeoutMs, MAX_TIMEOUT_MS),
  );
  for (const name of QUIT_SIGNALS) process.on(name, interrupt);
  try {
    const target = checkTarget(pid);
    const findings = await examineThroughGuard(target, signal, warn);
    if (wasInterrupted) throw signal.reason;
    const format = settings.output === "json" ? findingsAsJson : findingsAsText;
    process.stdout.write(format(target, findings, settings));
  } catch (error) {
    throw new Error(`--pid ${pid}: ${(error as Error).message}`, { cause: error });
  } finally {
    clearTimeout(timer);
    for (const name of QUIT_SIGNALS) process.off(name, interrupt);
  }
}
