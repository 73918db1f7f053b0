import type { ResourceRow } from "../state/resource.ts";
import { EMPTY_SNAPSHOT, type Snapshot, type TaskRow } from "../state/snapshot.ts";
import type { Row, TableSpec } from "../table/column.ts";
import type { QueryOptions } from "../table/query.ts";
import { RESOURCES, TASKS } from "../table/specs.ts";
import { type Move, Table } from "../table/table.ts";
import type { Line } from "../text/line.ts";
import type { Theme } from "../text/theme.ts";
import type { Link, Page } from "./page.ts";
import { resourcesTitle, tasksTitle, warningLines } from "./summary.ts";

/** One of the two lists, for the screen and for `--once` alike. */
export interface List<R> {
  readonly of: Link["to"];
  readonly spec: TableSpec<R>;
  rows(snapshot: Snapshot): R[];
  title(snapshot: Snapshot, theme: Theme): Line;
  /** What goes above the title. */
  notes(snapshot: Snapshot, theme: Theme): Line[];
}

export const TASK_LIST: List<TaskRow> = {
  of: "task",
  spec: TASKS,
  rows: ({ tasks }) => [...tasks.values()],
  title: tasksTitle,
  notes: ({ tasks }, theme) => warningLines(tasks.values(), theme),
};

export const RESOURCE_LIST: List<ResourceRow> = {
  of: "resource",
  spec: RESOURCES,
  rows: ({ resources }) => [...resources.values()],
  title: resourcesTitle,
  notes: () => [],
};

/** The table of all tasks, or of all resources. */
export class ListPage<R extends Row> implements Page {
  readonly table: Table<R>;
  readonly #list: List<R>;
  readonly #theme: Theme;
  #snapshot = EMPTY_SNAPSHOT;
  #title: Line = [];
  #notes: Line[] = [];

  constructor(list: List<R>, theme: Theme, query?: QueryOptions) {
    this.table = new Table(list.spec, theme, query);
    this.#list = list;
    this.#theme = theme;
  }

  get link(): Link | undefined {
    const row = this.table.selected;
    return row && { to: this.#list.of, key: row.key };
  }

  show(snapshot: Snapshot): void {
    if (snapshot === this.#snapshot) return;
    this.#snapshot = snapshot;
    this.table.show(this.#list.rows(snapshot));
    this.#title = this.#list.title(snapshot, this.#theme);
    this.#notes = this.#list.notes(snapshot, this.#theme);
  }

  move(move: Move): void {
    this.table.move(move);
  }

  render(width: number, height: number): Line[] {
    const theme = this.#theme;
    const notes = this.#notes.slice(0, Math.floor(height / 3));
    const rows = this.table.render(width, height - notes.length - 1, `No ${this.#list.of}s yet.`);
    return [...notes, theme.heading(theme.list([this.#title, this.table.status()]), width), ...rows];
  }
}
