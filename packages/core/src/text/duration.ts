/** How {@link formatDuration} writes a duration. */
export interface DurationStyle {
  /** The digits after the point, which nanoseconds then do without. By default there are three significant digits. */
  readonly decimals?: number | undefined;
  /** @default "ns" */
  readonly smallestUnit?: "ns" | "ms" | undefined;
  /**
   * With `"d"`, a minute or more is written as `43m02s`, `14h32m`, `12d03h` or `102d`.
   * @default "s"
   */
  readonly largestUnit?: "s" | "d" | undefined;
}

/** The units below a second, with their lengths in nanoseconds. */
const UNITS = [
  ["ns", 1],
  ["µs", 1e3],
  ["ms", 1e6],
] as const;

/** A duration with its unit: `412µs`, `1.50ms`, `12.0s`. */
export function formatDuration(milliseconds: number, style: DurationStyle = {}): string {
  const { decimals, smallestUnit = "ns", largestUnit = "s" } = style;
  if (largestUnit === "d" && milliseconds >= 60_000) return inTwoUnits(Math.floor(milliseconds / 1000));
  for (const [unit, length] of smallestUnit === "ms" ? UNITS.slice(-1) : UNITS) {
    const amount = rounded((milliseconds * 1e6) / length, unit === "ns" ? decimals && 0 : decimals);
    if (Number(amount) < 1000) return amount + unit;
  }
  return `${rounded(milliseconds / 1000, decimals)}s`;
}

function rounded(amount: number, decimals: number | undefined): string {
  if (decimals !== undefined) return amount.toFixed(decimals);
  if (amount < 9.995) return amount.toFixed(2);
  return amount.toFixed(amount < 99.95 ? 1 : 0);
}

function inTwoUnits(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  const days = Math.floor(hours / 24);
  if (hours === 0) return `${minutes}m${twoDigits(seconds % 60)}s`;
  if (days === 0) return `${hours}h${twoDigits(minutes % 60)}m`;
  return days < 100 ? `${days}d${twoDigits(hours % 24)}h` : `${days}d`;
}

function twoDigits(count: number): string {
  return String(count).padStart(2, "0");
}
