// The server is the oracle. A statement is a list of random text in quotes and comments, with no care for escaping,
// and the server says whether it is valid and which of its marked words are names. No other may show.
import { maskSql } from "@trace/instrument";
import mysql from "mysql2/promise";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { useMariadb, usePostgres } from "./support/databases.ts";

const [postgres, mariadb] = [usePostgres(), useMariadb()];
const SEED = Number(process.env.SEED ?? 1);
const STATEMENTS = Number(process.env.STATEMENTS ?? 3000);

/** Each `W` becomes a word of its own, and each `N` a number. */
const TEXT = [
  ...["W", "W", "W", " W ", " as W, ", " ", ",", "\n", "\r", "\t", "\f", "\u00a0", "\u2028", "é", "😀"],
  ...["'", "''", '"', '""', "`", "\\", "\\\\", "\\'", '\\"', "[", "]"],
  ...["--", "-- ", "#", "/*", "*/", "/*!", "*", "/", "$", "$$", "$ö$", "$Ö$", "?"],
];
const MARK = /w\d+w|77\d+77/g;

/** In each of these forms, `_` stands for random text. Only what matches `ambiguous` may be truncated. */
const POSTGRES = {
  values: [
    ...["'_'", "'_'", "E'_'", "e'_'", "n'_'", "U&'_'", "U&'_' UESCAPE '!'", "text'_'", "'_'::text"],
    ...["'_'\n'_'", "E'_'\n'_'", "E'_' --_\r '_'", "$$_$$", "$ö$_$ö$", "$größe$_$größe$", "$😀1$_$😀1$"],
    ...["N", "N.", ".N", "-N.5e+1", "N.e-1", "1+-N", "x'N'", "2*/*_*/N"],
  ],
  names: ["W", '"W_"', "W$$", "W$ö$", "é$$W", "W\u00a0", 'U&"W"'],
  gaps: ["", " ", " ", "\n", "\f", "--_\n", "--_\r", "/*_*/", "/*_/*_*/_*/", "/*/_*/", "/**/"],
  ambiguous: /\\['\\]|77\w*\$/,
};
const MARIADB = {
  values: [
    ...["'_'", "'_'", '"_"', "n'_'", "_utf8mb4'_'", "'_' '_'", "'_'\"_\"", "binary'_'"],
    ...["N", "N.", ".N", "-N.5e+1", "1--N", "0xN", "x'NN'", "/*! '_' */", "/*M!100000 '_'*/", "/*!50000N*/"],
  ],
  names: ["W", "`W_`", "$W", "W$$", "1W", "W\u00a0", "[W_]"],
  gaps: [
    ...["", " ", " ", "\n", "\v", "--\n", "--\r_\n", "-- _\n", "--\t_\n", "--\x7f_\n", "--\x01_\n", "#_\n"],
    ...["/*_*/", "/*/_*/", "/*+_*/", "/*!999999_*/", "/*!999999_/*_*/_*/", "/*M!999999_*/", "/*!50700_*/"],
  ],
  ambiguous: /\\['"\\]|\/\*(M?!|\+)|\$[öÖ]?\$|\[/,
};

/** Generates statements that end in the name `the_end`. */
function* statements({ values, names, gaps }) {
  let state = SEED;
  let marks = 100;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (list) => list[below(list.length)];
  const times = (count, make) => Array.from({ length: count }, make);
  const fill = (forms) =>
    pick(forms)
      .replace(/_(?!utf)/g, () => times(below(5), () => pick(TEXT)).join(""))
      .replace(/W|N/g, (mark) => (mark === "W" ? `w${marks++}w` : `77${marks++}77`));
  const column = () => `${fill(gaps)}${fill(values)}${fill(gaps)} as ${fill(names)}${fill(gaps)}`;
  for (let count = 0; count < STATEMENTS; count++)
    yield `select ${times(1 + below(2), column).join(",")}, 0 as the_end`;
}

/** `namesIn` runs a statement, and gives the names of its columns. */
async function check(dialect, forms, namesIn) {
  const counts = { accepted: 0, whole: 0 };
  for (const sql of statements(forms)) {
    const names = await namesIn(sql).catch(() => undefined);
    if (names === undefined) continue;
    const masked = maskSql(sql, dialect);
    const values = masked.match(MARK)?.filter((mark) => !names.join().includes(mark)) ?? [];
    expect(values, JSON.stringify([sql, masked])).toEqual([]);
    counts.accepted++;
    if (forms.ambiguous.test(sql)) continue;
    expect(masked, JSON.stringify(sql)).not.toContain("…");
    counts.whole++;
  }
  // Neither rejecting nor truncating everything would pass.
  expect(counts.accepted).toBeGreaterThan(STATEMENTS / 4);
  expect(counts.whole).toBeGreaterThan(100);
}

test.each(["on", "off"])(
  "no value or comment shows in a statement that PostgreSQL accepts, with standard_conforming_strings %s",
  async (setting) => {
    const client = new pg.Client(postgres.url);
    await client.connect();
    onTestFinished(() => client.end());
    await client.query(`set standard_conforming_strings = ${setting}; set escape_string_warning = off`);
    await check("postgres", POSTGRES, async (sql) =>
      (await client.query(sql)).fields.map(({ name }) => name),
    );
  },
);

test.each(["", "NO_BACKSLASH_ESCAPES", "ANSI_QUOTES", "ANSI,NO_BACKSLASH_ESCAPES", "MSSQL", "ORACLE"])(
  "no value or comment shows in a statement that MariaDB accepts, with sql_mode %j",
  async (mode) => {
    const client = await mysql.createConnection({ uri: mariadb.url, rowsAsArray: true });
    onTestFinished(() => client.end());
    await client.query(`set sql_mode = '${mode}'`);
    await check("mysql", MARIADB, async (sql) => (await client.query(sql))[1].map(({ name }) => name));
  },
);
