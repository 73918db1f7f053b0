import type { Int64 } from "@trace/console-api";
import type { Snapshot } from "../state/snapshot.ts";
import type { Row } from "../table/column.ts";
import { clamp, type Move, moved, type Table } from "../table/table.ts";
import type { Line } from "../text/line.ts";
import { countOf, type Theme } from "../text/theme.ts";

/** A task or a resource to open. */
export interface Link {
  readonly to: "task" | "resource";
  readonly key: Int64;
}

/** What fills the screen between the header and the footer. */
export interface Page {
  /** What the keys for sorting and filtering act on. */
  readonly table?: Pick<Table<Row>, "filter" | "sortByNext" | "invert">;
  /** Where Enter leads. */
  readonly link?: Link | undefined;
  /** Called after each key and before each frame, often with the same snapshot. */
  show(snapshot: Snapshot): void;
  move(move: Move): void;
  render(width: number, height: number): Line[];
}

/** A window on lines that may not all fit. */
export class Scroller {
  #offset = 0;
  #page = 1;
  #last = 0;

  move(move: Move): void {
    this.#offset = clamp(moved(this.#offset, move, this.#page, this.#last), this.#last);
  }

  /** While there are further lines, the last one in view says so. */
  window(lines: readonly Line[], height: number, theme: Theme): Line[] {
    this.#page = Math.max(1, height - 1);
    this.#last = lines.length - height;
    this.#offset = clamp(this.#offset, this.#last);
    const end = this.#offset + height;
    if (end >= lines.length) return lines.slice(this.#offset);
    const more = theme.text(
      `  ${theme.glyphs.descending} ${countOf(lines.length - end + 1, "more line")}`,
      "dim",
    );
    return [...lines.slice(this.#offset, end - 1), [more]];
  }
}
