import { expect, test, vi } from "vitest";
import { plainText } from "../text/line.ts";
import { Theme } from "../text/theme.ts";
import { countColumn, textColumn } from "./column.ts";
import { Table } from "./table.ts";

const row = (key, name = `row ${key}`, size = key) => ({ key, name, size, ended: false });
const rowsUpTo = (count) => Array.from({ length: count }, (_, index) => row(index + 1));
const COLUMNS = [textColumn("Name", ({ name }) => name), countColumn("Size", ({ size }) => size)];

function tableOf(rows, columns = COLUMNS) {
  const table = new Table(
    { columns, sortedBy: "Size", tieBreak: ({ key }) => key },
    new Theme({ ascii: true, color: false }),
  );
  table.show(rows);
  return table;
}

const drawn = (table, width = 40, height = 4) =>
  table.render(width, height, "Empty.").map((line) => plainText(line).trimEnd());

test("numbers sort largest first and text smallest first, and the choice of column wraps round", () => {
  const table = tableOf([row(1, "b"), row(10, "c"), row(2, "a")]);
  expect(drawn(table)).toEqual(["  Name  Sizev", "> c        10", "  a         2", "  b         1"]);
  table.sortByNext(1);
  expect(drawn(table)).toEqual(["  Name^  Size", "> a         2", "  b         1", "  c        10"]);
  table.invert();
  expect(table.selected.name).toBe("c");
  table.sortByNext(-1);
  expect(drawn(table)[0]).toBe("  Name  Sizev");
});

test("steps wrap round, pages stop at the ends, and the window follows", () => {
  const table = tableOf(rowsUpTo(9));
  drawn(table);
  const visited = ["up", "down", "pageDown", "pageUp", "pageUp", "bottom", "pageDown"].map((move) => {
    table.move(move);
    return table.selected.key;
  });
  expect(visited).toEqual([1, 9, 6, 9, 9, 1, 1]);
  expect(drawn(table).slice(1)).toEqual(["  row 3     3", "  row 2     2", "> row 1     1"]);
});

test("the selection stays on top until a row is picked, and then follows that row while it lasts", () => {
  const table = tableOf(rowsUpTo(3));
  table.show(rowsUpTo(4));
  expect(table.selected.key).toBe(4);
  table.move("down");
  table.show(rowsUpTo(9));
  expect(table.selected.key).toBe(3);
  table.show(rowsUpTo(2));
  expect(table.selected.key).toBe(1);
});

test("a filter wants every word, in any case, and is no pattern", () => {
  const table = tableOf([row(1, "GET /a"), row(2, "GET /b"), row(3, "PUT /a")]);
  table.filter = "/A get";
  expect(drawn(table).slice(1)).toEqual(["> GET /a     1"]);
  table.filter = ".*";
  expect(drawn(table, 60)[1]).toContain("Nothing matches the filter");
});

test("a narrow table squeezes text first, and then leaves out its last columns", () => {
  const table = tableOf([row(1, "a rather long name")]);
  expect([26, 20, 14].map((width) => drawn(table, width)[1])).toEqual([
    "> a rather long name     1",
    "> a rather ...     1",
    "> a rather ...",
  ]);
});

test("of 10,000 rows only those in view are drawn, and moving sorts nothing", () => {
  const [cell, sortKey] = [vi.fn(COLUMNS[1].cell), vi.fn(COLUMNS[1].sortKey)];
  const rows = rowsUpTo(10_000);
  const table = tableOf(rows, [{ ...COLUMNS[1], cell, sortKey }]);
  table.move("bottom");
  table.show(rows);
  drawn(table);
  expect([cell.mock.calls.length, sortKey.mock.calls.length]).toEqual([3, 10_000]);
});
