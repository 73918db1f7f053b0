const UNITS: readonly (readonly [names: string, millis: number])[] = [
  ["ns nsec", 1e-6],
  ["us µs μs usec", 1e-3],
  ["ms msec", 1],
  ["s sec secs second seconds", 1000],
  ["m min mins minute minutes", 60_000],
  ["h hr hrs hour hours", 3_600_000],
  ["d day days", 86_400_000],
  ["w week weeks", 604_800_000],
];
const MILLIS = new Map(UNITS.flatMap(([names, millis]) => names.split(" ").map((name) => [name, millis])));
const TERM = /(\d+(?:\.\d+)?)\s*(\p{L}+)\s*/guy;

/**
 * Reads a duration such as `100ms`, `1.5s` or `2min 2s`, in milliseconds. Only `0` needs no unit.
 * @param place Where the text came from (a flag, a variable), to start the error message with.
 */
export function parseDuration(text: string, place = "duration"): number {
  const trimmed = text.trim();
  if (trimmed === "0") return 0;
  let total = 0;
  let read = 0;
  for (const [term, amount, unit] of trimmed.matchAll(TERM)) {
    total += Number(amount) * (MILLIS.get(unit as string) ?? Number.NaN);
    read += term.length;
  }
  if (read > 0 && read === trimmed.length && Number.isFinite(total)) return total;
  throw new RangeError(
    `${place}: ${JSON.stringify(text)} is not a duration; write a number and a unit (ns, us, ms, s, min, h or d), such as 100ms or "2min 2s"`,
  );
}
