import type { Bucket, Histogram } from "@trace/console-api";
import { formatDuration } from "../text/duration.ts";
import { type Line, pad, spaces } from "../text/line.ts";
import { countOf, type Theme } from "../text/theme.ts";

const PERCENTILES = [10, 25, 50, 75, 90, 95, 99];
const CHART_ROWS = PERCENTILES.length - 1;
const VALUE_WIDTH = 9;
const LEGEND_WIDTH = VALUE_WIDTH + 7;
const NANOS_PER_MILLI = 1e6;

/** Counts by column. The scale is logarithmic, since one task's polls run from microseconds to seconds. */
function countsByColumn(buckets: readonly Bucket[], columns: number): number[] {
  const position = (bucket: Bucket | undefined): number => Math.log1p(bucket?.high ?? 0);
  const first = position(buckets[0]);
  const range = position(buckets.at(-1)) - first || 1;
  const counts = new Array<number>(columns).fill(0);
  for (const bucket of buckets) {
    const column = Math.round(((position(bucket) - first) / range) * (columns - 1));
    counts[column] = (counts[column] ?? 0) + bucket.count;
  }
  return counts;
}

/** `CHART_ROWS` rows of bars, and an axis. */
function chart(buckets: readonly Bucket[], width: number, theme: Theme): Line[] {
  const { bars } = theme.glyphs;
  const steps = bars.length - 1;
  const counts = countsByColumn(buckets, width);
  const most = Math.max(...counts);
  // Rounded up, so that a single slow poll among thousands still shows.
  const heights = counts.map((count) => Math.ceil((count / most) * CHART_ROWS * steps));
  const rows = Array.from({ length: CHART_ROWS }, (_, row): Line => {
    const below = (CHART_ROWS - 1 - row) * steps;
    return [
      theme.text(
        heights.map((height) => bars[Math.max(0, Math.min(steps, height - below))]).join(""),
        "blue",
      ),
    ];
  });
  const label = (bucket: Bucket | undefined): Line => [
    theme.text(formatDuration((bucket?.high ?? 0) / NANOS_PER_MILLI), "dim"),
  ];
  const half = Math.floor(width / 2);
  const highest = buckets.length > 1 ? label(buckets.at(-1)) : [];
  return [...rows, [...pad(label(buckets[0]), half), ...pad(highest, width - half, "right")]];
}

function outlierLines({ outliers, highestOutlier }: Histogram, theme: Theme): Line[] {
  if (outliers === 0) return [];
  const longest =
    highestOutlier === undefined ? "" : `, up to ${formatDuration(highestOutlier / NANOS_PER_MILLI, 2)}`;
  return [[spaces(2), theme.text(`${countOf(outliers, "outlier")}${longest}`, "yellow")]];
}

/** A title, and under it the percentiles beside a bar chart. */
export function histogramPanel(
  title: string,
  histogram: Histogram | undefined,
  width: number,
  theme: Theme,
): Line[] {
  const name = [theme.text(title, "bold")];
  if (histogram === undefined || histogram.count === 0) {
    return [theme.heading(name, width), [spaces(2), theme.text("No samples.", "dim")]];
  }
  const bars = chart(histogram.buckets(), Math.max(1, width - LEGEND_WIDTH), theme);
  const rows = PERCENTILES.map((percent, index): Line => {
    const value = theme.duration(histogram.percentile(percent) / NANOS_PER_MILLI, 2);
    return [
      theme.text(`  p${percent}`, "dim"),
      ...pad([value], VALUE_WIDTH, "right"),
      spaces(2),
      ...(bars[index] ?? []),
    ];
  });
  const heading = theme.heading(theme.list([name, [theme.text(countOf(histogram.count, "sample"))]]), width);
  return [heading, ...rows, ...outlierLines(histogram, theme)];
}
