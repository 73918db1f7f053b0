import { type ConsoleOptions, type Settings, toSettings } from "./options.ts";
import { fetchSnapshot } from "./report/fetch-snapshot.ts";
import { jsonReport } from "./report/json-report.ts";
import { tableReport } from "./report/table-report.ts";

export async function run(settings: Settings): Promise<void> {
  if (settings.output === "screen") {
    // Loaded only now, so that a script that wants one report does not wait for the terminal library.
    const { runInteractive } = await import("./terminal/interactive.ts");
    return runInteractive(settings);
  }
  const snapshot = await fetchSnapshot(settings);
  const width = process.stdout.columns || Number.POSITIVE_INFINITY;
  process.stdout.write(
    settings.output === "json" ? jsonReport(snapshot, settings) : tableReport(snapshot, settings, width),
  );
}

/**
 * Runs the client on this process's terminal, as `npx @trace/console` does, until the user quits or the
 * report is printed. It rejects if an option is wrong, or if there is no server to report on.
 */
export async function runConsole(options: ConsoleOptions = {}): Promise<void> {
  await run(toSettings(options));
}
