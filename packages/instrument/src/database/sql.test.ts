import fc from "fast-check";
import { expect, test } from "vitest";
import { maskedError } from "./masked-error.ts";
import { maskSql } from "./sql.ts";

test.each([
  [
    "postgres",
    `select "a 1", t2.c3 from t2 where a = $1 and b = 'it''s' and c > -1.5e-3`,
    `select "a 1", t2.c3 from t2 where a = $1 and b = ? and c > -?`,
  ],
  ["postgres", "select $x$ a ' $$ $x$, $$b$$, E'c', x'1f' -- d\n /* e */ from\n\tt", "select ?, … from t"],
  ["postgres", "insert into t values (1, 2), (3, 'open", "insert into t values (?, ?), (?, ?"],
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

test.each([
  ['relation "users" does not exist', 'relation "users" does not exist'],
  ['invalid input syntax for type integer: "a" "b"', "invalid input syntax for type integer: ?"],
  ["Duplicate entry 'O'Brien' for key 'email'", "Duplicate entry ?"],
  ["E11000 duplicate key error dup key: { n: 42 }", "E11000 duplicate key error dup key: ?"],
  ["Can't reach the server", "Can't reach the server"],
])("an error's message %j keeps only the names in its statement", (message, masked) => {
  const error = maskedError(
    Object.assign(new TypeError(message), { code: "E", detail: "x" }),
    "select * from users",
  );
  expect([error.name, error.message, { ...error }]).toMatchObject(["TypeError", masked, { code: "E" }]);
  expect(error).not.toHaveProperty("detail");
});
