import { Histogram } from "@trace/console-api";
import { expect, test } from "vitest";
import { Theme } from "../text/theme.ts";
import { histogramPanel } from "./histogram-panel.ts";

const theme = new Theme({ ascii: false, color: false });
const drawn = (histogram) => histogramPanel("Polls", histogram, 31, theme).map((line) => theme.paint(line));

test("percentiles stand beside bars on a logarithmic scale, on which one slow poll still shows", () => {
  const histogram = new Histogram();
  histogram.record(1000, 600);
  histogram.record(1_000_000, 300);
  histogram.record(3e9);
  expect(drawn(histogram)).toEqual([
    "Polls · 901 samples ───────────",
    "  p10   1.00µs  █",
    "  p25   1.00µs  █",
    "  p50   1.00µs  █",
    "  p75   1.00ms  █      █",
    "  p90   1.00ms  █      █",
    "  p95   1.00ms  █      █      ▁",
    "  p99   1.00ms  1µs          1s",
    "  1 outlier, up to 3.00s",
  ]);
});

test("outliers are shown even if the longest is not known", () => {
  const histogram = new Histogram();
  histogram.record(3e9);
  expect(drawn(Histogram.decode({ ...histogram.encode(), highestOutlier: undefined })).at(-1)).toBe(
    "  1 outlier",
  );
});

test("without a histogram the panel says so", () => {
  expect(drawn(undefined)[1]).toBe("  No samples.");
});
