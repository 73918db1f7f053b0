import type { DurationHistogram } from "../messages.ts";
import { indexer, type Layout, rangeOf } from "./layout.ts";
import { type Counts, decodeV2, encodeV2 } from "./v2.ts";

/** How many samples lie between `low` and `high` nanoseconds, both included. */
export interface Bucket {
  readonly low: number;
  readonly high: number;
  readonly count: number;
}

const PRECISION = { digits: 2, lowest: 1 } as const;
const indexAtPrecision = indexer({ ...PRECISION, highest: Number.MAX_SAFE_INTEGER });

/** An HdrHistogram of durations in nanoseconds, exact to 1%. It takes memory only for the buckets it uses. */
export class Histogram {
  #layout: Layout;
  #indexOf = indexAtPrecision;
  #counts = new Map<number, number>();
  #count = 0;
  #outliers = 0;
  #highestOutlier: number | undefined;

  /** @param max Longer samples are recorded as this long, and counted as outliers. One second by default. */
  constructor(max = 1e9) {
    if (!(max >= 2 && max <= 2 ** 63)) {
      throw new RangeError(`Histogram: ${max} cannot be the maximum; give at least 2 nanoseconds`);
    }
    this.#layout = { ...PRECISION, highest: Math.floor(max) };
  }

  /** Reads HdrHistogram V2 bytes, plain or compressed, or a message that holds them. Bad bytes give `undefined`. */
  static decode(source: Uint8Array | DurationHistogram): Histogram | undefined {
    const isMessage = "rawHistogram" in source;
    try {
      const { layout, counts } = decodeV2(isMessage ? source.rawHistogram : source);
      const histogram = new Histogram();
      histogram.#layout = layout;
      histogram.#indexOf = indexer(layout);
      histogram.#counts = new Map(counts);
      histogram.#count = counts.reduce((sum, [, count]) => sum + count, 0);
      histogram.#outliers = isMessage ? source.highOutliers : 0;
      histogram.#highestOutlier = isMessage ? source.highestOutlier : undefined;
      return histogram;
    } catch {
      return undefined;
    }
  }

  /** The number of samples. */
  get count(): number {
    return this.#count;
  }

  /** How many samples were above the maximum. */
  get outliers(): number {
    return this.#outliers;
  }

  /** The true length of the longest of those. */
  get highestOutlier(): number | undefined {
    return this.#highestOutlier;
  }

  /** Adds a sample, `times` times over. A negative one counts as 0. */
  record(nanos: number, times = 1): void {
    if (!(times >= 1)) return;
    let value = nanos > 0 ? Math.min(Math.round(nanos), Number.MAX_SAFE_INTEGER) : 0;
    if (value > this.#layout.highest) {
      this.#outliers += times;
      this.#highestOutlier = Math.max(this.#highestOutlier ?? 0, value);
      value = this.#layout.highest;
    }
    const index = this.#indexOf(value);
    this.#counts.set(index, (this.#counts.get(index) ?? 0) + times);
    this.#count += times;
  }

  /** The value that `percent` of the samples do not exceed, or 0 if there are none. */
  percentile(percent: number): number {
    let wanted = Math.min(this.#count, Math.ceil((percent * this.#count) / 100));
    for (const [index, count] of this.#sorted()) {
      wanted -= count;
      if (wanted <= 0) return rangeOf(this.#layout, index).high;
    }
    return 0;
  }

  /** The buckets that have samples, shortest first. */
  buckets(): Bucket[] {
    return this.#sorted().map(([index, count]) => ({ ...rangeOf(this.#layout, index), count }));
  }

  /** The message for `TaskDetails`, with the buckets in HdrHistogram's V2 format. */
  encode(): DurationHistogram {
    return {
      rawHistogram: encodeV2(this.#layout, this.#sorted()),
      maxValue: this.#layout.highest,
      highOutliers: this.#outliers,
      highestOutlier: this.#highestOutlier,
    };
  }

  #sorted(): Counts {
    return [...this.#counts].sort(([a], [b]) => a - b);
  }
}
