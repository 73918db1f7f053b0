import { writeSync } from "node:fs";
import { escapeControls, truncate } from "@trace/core/text";
import type { Signal } from "./protocol.ts";

const NOUNS: Readonly<Record<Signal, string>> = { traces: "span", logs: "log record" };

/** The wait before a notice, so that one outage is one line. It doubles each time, for a fault that lasts. */
const FIRST_DELAY_MS = 10_000;
const MAX_DELAY_MS = 3_600_000;

/** Counts what was not exported, and says so. */
export class Losses {
  readonly #counts = new Map<Signal, number>();
  readonly #reasons = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #delayMs = FIRST_DELAY_MS;
  #lastTold = 0;

  add(signal: Signal, count: number, reason: string): void {
    this.#counts.set(signal, (this.#counts.get(signal) ?? 0) + count);
    if (this.#reasons.size < 4) this.#reasons.add(reason);
    if (this.#timer !== undefined) return;
    if (performance.now() - this.#lastTold > MAX_DELAY_MS) this.#delayMs = FIRST_DELAY_MS;
    this.#timer = setTimeout(() => this.tell(), this.#delayMs).unref();
  }

  /** Writes one line about everything since the last, if there is anything. */
  tell(): void {
    if (this.#counts.size === 0) return;
    const lost = [...this.#counts]
      .sort(([signal]) => (signal === "traces" ? -1 : 1))
      .map(([signal, count]) => `${count} ${NOUNS[signal]}${count === 1 ? "" : "s"}`);
    const reasons = [...this.#reasons].map((reason) => escapeControls(truncate(reason, 200)));
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#counts.clear();
    this.#reasons.clear();
    this.#delayMs = Math.min(this.#delayMs * 2, MAX_DELAY_MS);
    this.#lastTold = performance.now();
    try {
      // Not through the console, which may be bridged into one more log record to lose.
      writeSync(2, `@trace/opentelemetry: could not export ${lost.join(" and ")}: ${reasons.join("; ")}\n`);
    } catch {
      // There is nowhere else to say it.
    }
  }
}
