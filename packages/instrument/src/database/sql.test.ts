import fc from "fast-check";
import { expect, test } from "vitest";
import { maskSql } from "./sql.ts";

test.each([
  [
    "postgres",
    `select "a 1", t2.c3 from t2 where a = $1 and b = 'it''s' and c > -1.5e-3`,
    `select "a 1", t2.c3 from t2 where a = $1 and b = ? and c > -?`,
  ],
  ["postgres", "select $x$ a ' $$ $x$, $$b$$, E'c', x'1f' -- d\n /* e */ from\n\tt", "select ?, … from t"],
  ["postgres", "insert into t values (1, 2), (3, 'open", "insert into t values (?, ?), (?, ? …"],
  ["postgres", "/* old /* v1 */ isn't used */ select 'hunter2'", "select ?"],
  ["postgres", "select $größe$hunter2$größe$, $a$ $A$ b $a$, a$b$c", "select ?, ?, a$b$c"],
  ["postgres", "select 1 -- a\r, 'b\nc', 0x1F, 1_000", "select ? , ?, ?, ?"],
  ["postgres", "select E'it\\'s', a", "select ?, a"],
  ["postgres", "select E'a'\n'b\\' c', d", "select ? ? …"],
  ["postgres", "select a from t where b = 'O'Brien' and c", "select a from t where b = ? …"],
  ["postgres", `select "a, 'b'`, "select ? …"],
  ["postgres", "select 1a$$, '$$ b'", "select ? …"],
  ["mysql", "select\n--\n'a\nb', 1--1, 'c' -- d\r'\n, e", "select ?, ?--?, ? , e"],
  ["mysql", `select '{\\"a\\": 1}', b`, "select ?, b"],
  ["mysql", "select /*!50000 'a', */ b /*+ BKA(t) */, c", "select b , c"],
  ["mysql", "select a /*! , '*/ b' */", "select a …"],
  ["mysql", "select a /*!999999 /* b */ c */", "select a …"],
  ["sqlite", "select 'a\\', x'1f', [b c], `d`, ?1, :e2, \ufeff3 /* f", "select ?, ?, [b c], `d`, ?1, :e2, ?"],
  [
    "sqlite",
    `select "t"."a" as "b" from "t" where c = "d" or c is distinct /**/ from "e"`,
    `select "t"."a" as "b" from "t" where c = ? or c is distinct from ?`,
  ],
  ["sqlite", "select $a(') , ' b'", "select $a …"],
  [
    "mysql",
    'select `a 1` from t where b = "x" and c = 0xff and d in (1, 2, 3, 4, 5) # e',
    "select `a 1` from t where b = ? and c = ? and d in (?, …)",
  ],
  ["mysql", "select 'a\\', 'b' from t", "select ? …"],
])("in %s, %j is masked", (dialect, sql, masked) => {
  expect(maskSql(sql, dialect)).toBe(masked);
});

test("no literal shows, whatever is in it and however it is escaped", () => {
  const text = fc
    .array(fc.constantFrom("'", '"', "\\", "--", "/*", "*/", "$$", "`", "\n", " ", "SECRET"))
    .map((parts) => parts.join(""));
  const quoted = {
    postgres: [
      (value) => `'${value.replaceAll("'", "''")}'`,
      (value) => `E'${value.replace(/['\\]/g, "\\$&")}'`,
      (value) => `$q$${value} $q$`,
    ],
    mysql: [
      (value) => `'${value.replace(/['"\\]/g, "\\$&")}'`,
      (value) => `'${value.replaceAll("'", "''")}'`,
      (value) => `"${value.replaceAll('"', '""')}"`,
    ],
  };
  fc.assert(
    fc.property(fc.constantFrom("postgres", "mysql"), fc.nat(2), fc.array(text), (dialect, way, values) => {
      expect(maskSql(`select ${values.map(quoted[dialect][way]).join(", ")}`, dialect)).not.toContain(
        "SECRET",
      );
    }),
    { numRuns: 1000 },
  );
});

test("a huge statement is truncated", () => {
  expect(maskSql(`select '${"x".repeat(1e7)}'`, "mysql")).toBe("select ? …");
  expect(maskSql("select a, ".repeat(1e6), "postgres").length).toBeLessThan(2100);
});

test.each(["postgres", "mysql", "sqlite"])("in %s, any text gives one short line", (dialect) => {
  for (const unit of ["'", "''a", '"', "/*", "/*!'", "$a", "$a$", "1e+", "--", "\\", "[", "`", "?, ", "\n"]) {
    expect(maskSql(unit.repeat(1e5), dialect)).toMatch(/^.{0,2100}$/);
  }
});

test("an unknown dialect is refused", () => {
  expect(() => maskSql("select 1", "oracle")).toThrow(
    'unknown dialect "oracle"; use postgres, mysql, sqlite',
  );
});
