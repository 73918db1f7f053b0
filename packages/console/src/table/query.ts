import type { Column, SortKey, TableSpec } from "./column.ts";

/** Which rows to show, in what order. */
export interface Query<R> {
  readonly column: Column<R>;
  readonly descending: boolean;
  readonly filter: string;
}

/** What the user asked for at the start. `sort` is a column's title, in any case. */
export interface QueryOptions {
  readonly sort?: string;
  readonly filter?: string;
}

export function initialQuery<R>({ columns, sortedBy }: TableSpec<R>, options: QueryOptions = {}): Query<R> {
  const { sort = sortedBy, filter = "" } = options;
  const column = columns.find(({ title }) => title.toLowerCase() === sort.toLowerCase());
  if (column === undefined) {
    const titles = columns.map(({ title }) => title.toLowerCase()).join(", ");
    throw new RangeError(`sort: unknown column ${JSON.stringify(sort)}; use one of ${titles}`);
  }
  return { column, descending: column.descending ?? false, filter };
}

const compare = (a: SortKey, b: SortKey): number => (a < b ? -1 : Number(a > b));

/** The rows that contain every word of the filter, in any case, sorted. */
export function select<R>(
  rows: Iterable<R>,
  spec: TableSpec<R>,
  { column, descending, filter }: Query<R>,
): R[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  const matches = (row: R): boolean => {
    const text = spec.columns
      .map((each) => each.search?.(row))
      .join("\n")
      .toLowerCase();
    return words.every((word) => text.includes(word));
  };
  const sign = descending ? -1 : 1;
  return (words.length === 0 ? [...rows] : [...rows].filter(matches))
    .map((row) => ({ row, key: column.sortKey(row), tie: spec.tieBreak(row) }))
    .sort((a, b) => sign * compare(a.key, b.key) || compare(b.tie, a.tie))
    .map(({ row }) => row);
}
