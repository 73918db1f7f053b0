import { clock, Extension, type Fields, resumptionsSupported, type Span } from "@trace/core";
import type { Context } from "@trace/subscriber";
import { Duration } from "./duration.ts";

interface Timing {
  readonly opened: number;
  readonly parent: Timing | undefined;
  busy: number;
  busySince: number;
  /** Entries into this span, and into it or any span inside it, that have had no exit yet. */
  own: number;
  active: number;
}

/** Measures for how long each span's code, its open children's included, was running. */
export class Timings {
  readonly #timings = new Extension<Timing>();

  open(span: Span, ctx: Context): void {
    const above = ctx.parent(span);
    const parent = above && this.#timings.get(above);
    this.#timings.set(span, { opened: clock.monotonic(), parent, busy: 0, busySince: 0, own: 0, active: 0 });
  }

  enter(span: Span): void {
    const entered = this.#timings.get(span);
    if (entered === undefined) return;
    entered.own++;
    const now = clock.monotonic();
    for (let timing: Timing | undefined = entered; timing !== undefined; timing = timing.parent) {
      if (timing.active++ === 0) timing.busySince = now;
    }
  }

  exit(span: Span): void {
    const exited = this.#timings.get(span);
    if (exited === undefined || exited.own === 0) return;
    exited.own--;
    const now = clock.monotonic();
    for (let timing: Timing | undefined = exited; timing !== undefined; timing = timing.parent) {
      if (--timing.active === 0) timing.busy += now - timing.busySince;
    }
  }

  /** The fields of the span's `close` event: none if this layer never saw it open. */
  close(span: Span): Fields | undefined {
    const timing = this.#timings.get(span);
    if (timing === undefined) return undefined;
    while (timing.own > 0) this.exit(span);
    const now = clock.monotonic();
    const total = now - timing.opened;
    // Without resumptions the time after an `await` would pass for idle, so only the total is true.
    if (!resumptionsSupported) return { "time.total": new Duration(total) };
    const busy = timing.busy + (timing.active > 0 ? now - timing.busySince : 0);
    return { "time.busy": new Duration(busy), "time.idle": new Duration(total - busy) };
  }
}
