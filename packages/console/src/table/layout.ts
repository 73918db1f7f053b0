import { join, type Line, lineWidth, pad, restyle, spaces } from "../text/line.ts";
import type { Theme } from "../text/theme.ts";
import type { Column, Row } from "./column.ts";
import type { Query } from "./query.ts";

const MAX_COLUMN_WIDTH = 100;
const GAP = 1;

/**
 * Shares `available` cells among columns. Those that can be squeezed are squeezed, and then the last ones are
 * left out. What is spare goes to the squeezed ones, most of it to the first, which names the row.
 */
function shareWidth(wanted: readonly number[], least: readonly number[], available: number): number[] {
  const widths = [...least];
  const spare = (): number => available - widths.reduce((sum, width) => sum + width + GAP, -GAP);
  while (widths.length > 1 && spare() < 0) widths.pop();
  for (let room = spare(), growing = true; room > 0 && growing; ) {
    growing = false;
    for (const [index, width] of widths.entries()) {
      const step = Math.min(growing ? 1 : 3, room, (wanted[index] as number) - width);
      widths[index] = width + step;
      room -= step;
      growing ||= step > 0;
    }
  }
  return widths;
}

/** Lines up rows under their titles. A column never gets narrower again, so that the table holds still. */
export class TableLayout<R extends Row> {
  readonly #columns: readonly Column<R>[];
  readonly #theme: Theme;
  readonly #widest: number[];

  constructor(columns: readonly Column<R>[], theme: Theme) {
    this.#columns = columns;
    this.#theme = theme;
    // One more for the mark of the sorted column.
    this.#widest = columns.map(({ title }) => title.length + 1);
  }

  /** The line of titles, then one line for each row. */
  render(rows: readonly R[], query: Query<R>, available: number): Line[] {
    const theme = this.#theme;
    const cells = rows.map((row) => this.#columns.map((column) => column.cell(row, theme)));
    for (const row of cells) {
      row.forEach((cell, index) => {
        this.#widest[index] = Math.min(
          MAX_COLUMN_WIDTH,
          Math.max(this.#widest[index] as number, lineWidth(cell)),
        );
      });
    }
    const least = this.#widest.map((width, index) =>
      Math.min(width, this.#columns[index]?.squeezeTo ?? width),
    );
    const widths = shareWidth(this.#widest, least, available);
    const lineUp = (row: readonly Line[]): Line => {
      const fitted = widths.map((width, index) => {
        const { align, cut } = this.#columns[index] as Column<R>;
        return pad(theme.fit(row[index] as Line, width, cut), width, align);
      });
      return join(fitted, spaces(GAP));
    };
    const titles = this.#columns.map((column): Line => {
      if (column !== query.column) return [theme.text(column.title, "bold")];
      return [
        theme.text(
          column.title + theme.glyphs[query.descending ? "descending" : "ascending"],
          "bold",
          "cyan",
        ),
      ];
    });
    return [
      lineUp(titles),
      ...cells.map((row, index) => (rows[index]?.ended ? restyle(lineUp(row), "dim") : lineUp(row))),
    ];
  }
}
