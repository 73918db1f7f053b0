import { formatDuration } from "@trace/core/text";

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
    return formatDuration(this.#milliseconds);
  }
}
