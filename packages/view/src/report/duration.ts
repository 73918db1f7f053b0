import { formatDuration } from "@trace/core/text";

/** `0.41ms`, `12.5ms`, `3.20s`: with no unit below ms, a column is easy to compare. The HTML page bundles it too. */
export function durationText(milliseconds: number): string {
  return formatDuration(milliseconds, { smallestUnit: "ms" });
}
