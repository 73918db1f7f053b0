/** What the command line asks of a suite. */
export interface SuiteOptions {
  /** Run so little that the figures mean nothing, to show that the suite and its checks work. */
  readonly quick: boolean;
  /** Run only the rows whose name has this text in it. */
  readonly only: string;
}

/** A benchmark. It prints Markdown tables, and throws if a contender did not do its work. */
export type Suite = (options: SuiteOptions) => Promise<void>;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] as number) + (sorted[sorted.length >> 1] as number)) / 2;
}

/** The time of the least disturbed process. Other work on the machine only ever adds to a time. */
export function fastest(times: readonly number[]): number {
  return Math.min(...times);
}

/** The median, over the rounds, of one contender's figure over another's in the same round. */
export function medianRatio(ours: readonly number[], theirs: readonly number[]): number {
  return median(ours.map((value, round) => value / (theirs[round] as number)));
}

/** Measures each contender once in each round, so that a slow spell of the machine falls on all alike. */
export async function inTurns<C, R>(
  contenders: readonly C[],
  rounds: number,
  measure: (contender: C) => Promise<R>,
): Promise<Map<C, R[]>> {
  const results = new Map<C, R[]>(contenders.map((contender) => [contender, []]));
  for (let round = 0; round < rounds; round++) {
    for (const contender of contenders) results.get(contender)?.push(await measure(contender));
  }
  return results;
}

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly string[])[],
): void {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => row[column]?.length ?? 0)),
  );
  const line = (row: readonly string[]): string =>
    `| ${widths.map((w, i) => (row[i] ?? "").padEnd(w)).join(" | ")} |`;
  const rule = widths.map((width) => "-".repeat(width));
  console.log(`\n### ${title}\n\n${[header, rule, ...rows].map(line).join("\n")}`);
}
