import { type Line, lineWidth, pad, spaces, wrap } from "../text/line.ts";
import type { Theme } from "../text/theme.ts";

/** A label and its value. One whose value is empty is left out. */
export type Fact = readonly [label: string, value: Line];

const MAX_LABEL_WIDTH = 24;

/** Labels in a column, each value beside its label and wrapped to `width`. */
export function factLines(facts: readonly Fact[], width: number, theme: Theme): Line[] {
  const shown = facts
    .filter(([, value]) => lineWidth(value) > 0)
    .map(([label, value]) => ({ label: theme.fit([theme.text(label, "dim")], MAX_LABEL_WIDTH), value }));
  const indent = shown.reduce((widest, { label }) => Math.max(widest, lineWidth(label)), 0) + 2;
  return shown.flatMap(({ label, value }) =>
    wrap(value, width - indent - 2).map((row, index) => [
      spaces(2),
      ...pad(index === 0 ? label : [], indent),
      ...row,
    ]),
  );
}

/** Two blocks, side by side if each would have `least` cells, or else one above the other. */
export function twoBlocks(
  blocks: readonly [(width: number) => Line[], (width: number) => Line[]],
  width: number,
  least: number,
  theme: Theme,
): Line[] {
  const half = Math.floor((width - 2) / 2);
  if (half < least) return blocks.flatMap((block) => block(width));
  const [left, right] = [blocks[0](half), blocks[1](width - half - 2)];
  return Array.from({ length: Math.max(left.length, right.length) }, (_, index) => [
    ...pad(theme.fit(left[index] ?? [], half), half + 2),
    ...(right[index] ?? []),
  ]);
}
