import { Histogram } from "@trace/console-api";
import { UNKNOWN } from "../feed/layout.ts";

/** Most tasks end after a few polls, which a list holds in far less memory than two histograms. */
const MAX_LISTED = 64;

/** The histograms of a task's polls. */
export interface Histograms {
  readonly busy: Histogram;
  readonly scheduled: Histogram;
}

/** The busy and scheduled times of a task's polls, in milliseconds. */
export class Samples {
  readonly #max: number;
  #listed: number[] = [];
  #histograms: Histograms | undefined;

  constructor(max: number) {
    this.#max = max;
  }

  add(busy: number, scheduled: number): void {
    if (this.#histograms !== undefined) record(this.#histograms, busy, scheduled);
    else if (this.#listed.push(busy, scheduled) > MAX_LISTED * 2) {
      this.#histograms = this.copy();
      this.#listed = [];
    }
  }

  /** Histograms that the caller may add to. */
  copy(): Histograms {
    const clone = (source: Histogram | undefined): Histogram =>
      (source && Histogram.decode(source.encode())) ?? new Histogram(this.#max * 1e6);
    const copy = { busy: clone(this.#histograms?.busy), scheduled: clone(this.#histograms?.scheduled) };
    for (let index = 0; index < this.#listed.length; index += 2) {
      record(copy, this.#listed[index] as number, this.#listed[index + 1] as number);
    }
    return copy;
  }
}

export function record(histograms: Histograms, busy: number, scheduled: number): void {
  histograms.busy.record(busy * 1e6);
  if (scheduled !== UNKNOWN) histograms.scheduled.record(scheduled * 1e6);
}
