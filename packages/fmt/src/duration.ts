const BRAND = Symbol.for("@trace/fmt/duration");

/** A length of time in a span's `close` event: milliseconds in JSON, and with a unit in text. */
export class Duration {
  readonly #milliseconds: number;

  constructor(milliseconds: number) {
    this.#milliseconds = Math.max(0, milliseconds);
  }

  get [BRAND](): "duration" {
    return "duration";
  }

  static is(value: unknown): value is Duration {
    try {
      return (value as Duration | undefined)?.[BRAND] === "duration";
    } catch {
      return false;
    }
  }

  toJSON(): number {
    return Math.round(this.#milliseconds * 1000) / 1000;
  }

  /** Three significant digits: `412µs`, `1.50ms`, `12.0s`. */
  toString(): string {
    let value = this.#milliseconds * 1e6;
    for (const unit of ["ns", "µs", "ms"]) {
      if (value < 999.5) return value.toFixed(decimals(value)) + unit;
      value /= 1000;
    }
    return `${value.toFixed(decimals(value))}s`;
  }
}

function decimals(value: number): number {
  if (value < 9.995) return 2;
  return value < 99.95 ? 1 : 0;
}
