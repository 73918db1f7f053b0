import { formatDuration as format } from "@trace/core/text";

/** A duration in few characters: `17µs`, `1.25s`, `43m02s`, `14h32m`, `12d03h`, `102d`. */
export function formatDuration(millis: number, decimals = 0): string {
  return format(millis, { decimals, largestUnit: "d" });
}
