/** Returns `value` if it is a whole number from 1 up, and otherwise throws an error that names the option. */
export function positiveInteger(option: string, value: number): number {
  if (Number.isSafeInteger(value) && value > 0) return value;
  throw new RangeError(`${option} is ${String(value)}; use a whole number from 1 up`);
}
