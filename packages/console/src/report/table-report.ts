import type { Settings } from "../options.ts";
import { type List, RESOURCE_LIST, TASK_LIST } from "../pages/list-page.ts";
import { droppedLines } from "../pages/summary.ts";
import type { Snapshot } from "../state/snapshot.ts";
import type { Row } from "../table/column.ts";
import { TableLayout } from "../table/layout.ts";
import { initialQuery, select } from "../table/query.ts";
import type { Line } from "../text/line.ts";

function listLines<R extends Row>(
  list: List<R>,
  snapshot: Snapshot,
  settings: Settings,
  width: number,
): Line[] {
  const { theme } = settings;
  const query = initialQuery(list.spec, settings);
  const rows = select(list.rows(snapshot), list.spec, query);
  return [
    ...droppedLines(snapshot, theme),
    ...list.notes(snapshot, theme),
    list.title(snapshot, theme),
    ...new TableLayout(list.spec.columns, theme).render(rows, query, width),
  ];
}

/** The list of tasks or resources, whole, as text. */
export function tableReport(snapshot: Snapshot, settings: Settings, width: number): string {
  const lines =
    settings.view === "tasks"
      ? listLines(TASK_LIST, snapshot, settings, width)
      : listLines(RESOURCE_LIST, snapshot, settings, width);
  return lines.map((line) => `${settings.theme.paint(line)}\n`).join("");
}
