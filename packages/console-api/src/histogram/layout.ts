/** How an HdrHistogram divides values into buckets. */
export interface Layout {
  /** Significant decimal digits. */
  readonly digits: number;
  /** The smallest value that can be told from zero. */
  readonly lowest: number;
  readonly highest: number;
}

/** The values that one bucket stands for, both ends included. */
export interface Range {
  readonly low: number;
  readonly high: number;
}

/** Each doubling of the value is split into this many buckets. */
const stepsOf = ({ digits }: Layout): number => 2 ** Math.ceil(Math.log2(10 ** digits));
const unitOf = ({ lowest }: Layout): number => 2 ** (bitLength(lowest) - 1);

function bitLength(value: number): number {
  return value < 2 ** 32 ? 32 - Math.clz32(value) : 64 - Math.clz32(value / 2 ** 32);
}

/** Gives a function from a value to the index of its bucket. */
export function indexer(layout: Layout): (value: number) => number {
  const steps = stepsOf(layout);
  const unit = unitOf(layout);
  const exactBits = bitLength(steps);
  return (value) => {
    const units = Math.floor(value / unit);
    const shift = Math.max(0, bitLength(units) - exactBits);
    return steps * shift + Math.floor(units / 2 ** shift);
  };
}

export function rangeOf(layout: Layout, index: number): Range {
  const steps = stepsOf(layout);
  const shift = Math.max(0, Math.floor(index / steps) - 1);
  const width = 2 ** shift * unitOf(layout);
  const low = (index - steps * shift) * width;
  return { low, high: low + width - 1 };
}
