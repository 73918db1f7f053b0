const RANGE = /^>=\s*(\d+(?:\.\d+){0,2})(?:\s+<\s*(\d+(?:\.\d+){0,2}))?$/;

/** Whether `value` has the form `>=A` or `>=A <B`. */
export function isRange(value: unknown): boolean {
  return typeof value === "string" && RANGE.test(value);
}

/** Whether `version` is in `range`. A prerelease counts as its release. */
export function isInRange(version: string, range: string): boolean {
  const [, from = "0", below] = RANGE.exec(range) ?? [];
  return compare(version, from) >= 0 && (below === undefined || compare(version, below) < 0);
}

/** A range in words: `8.0 to 8.x`. */
export function describeRange(range: string): string {
  const [, from, below] = RANGE.exec(range) ?? [];
  if (below === undefined) return `${from} or later`;
  return below.includes(".") ? `${from} or later, below ${below},` : `${from} to ${Number(below) - 1}.x`;
}

function compare(first: string, second: string): number {
  const part = (version: string, index: number): number =>
    Number.parseInt(version.split(".")[index] ?? "0", 10) || 0;
  return [0, 1, 2].map((index) => part(first, index) - part(second, index)).find(Boolean) ?? 0;
}
