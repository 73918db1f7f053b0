/** What a reader takes in one record. The defaults admit all that `recordLayer` writes with its own. */
export interface ReadLimits {
  /** Bytes of one record. The default is 8 MiB. */
  readonly maxRecordBytes?: number | undefined;
  /** Arrays and objects inside one another, up to 1,000. The default is 200. */
  readonly maxDepth?: number | undefined;
}

export type ResolvedReadLimits = { readonly [Name in keyof ReadLimits]-?: number };

/** Values are checked and revived by recursion. */
const DEEPEST = 1000;

export function resolveReadLimits(owner: string, limits: ReadLimits): ResolvedReadLimits {
  return {
    maxRecordBytes: wholeNumber(`${owner}: maxRecordBytes`, limits.maxRecordBytes ?? 8 * 2 ** 20),
    maxDepth: wholeNumber(`${owner}: maxDepth`, limits.maxDepth ?? 200, DEEPEST),
  };
}

/** `value`, if it is a whole number from 1 to `most`. */
export function wholeNumber(option: string, value: number, most = Infinity): number {
  if (value >= 1 && value <= most && Math.floor(value) === value) return value;
  throw new RangeError(`${option} is ${String(value)}; use a whole number from 1 to ${most}`);
}
