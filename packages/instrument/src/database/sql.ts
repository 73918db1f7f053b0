import { ownString, truncate } from "@trace/core/text";

/** How much of a statement is read, and how much of the masked text is kept. */
const MAX_READ = 16_384;
const MAX_KEPT = 2048;

const NUMBER = /(?:\d|\.\d)(?:[eE][-+]\d|[\w.])*/.source;
const BLOCK_COMMENT = /\/\*[\s\S]*?(?:\*\/|$)/.source;

/** For each dialect, matches literals, comments and names. An unclosed string runs to the end. */
const TOKENS = {
  postgres: tokens({
    literal: [
      /[eE]'(?:[^'\\]|\\[\s\S]?|'')*'?/,
      /(?:[bBxXnN]|[uU]&)?'(?:[^']|'')*'?/,
      /(?<tag>\$(?:[a-zA-Z_]\w*)?\$)[\s\S]*?(?:\k<tag>|$)/,
    ],
    comment: /--.*/,
    name: /"(?:[^"]|"")*"?|\$\d+/,
  }),
  mysql: tokens({
    literal: [/[bBxXnN]?'(?:[^'\\]|\\[\s\S]?|'')*'?/, /"(?:[^"\\]|\\[\s\S]?|"")*"?/],
    comment: /(?:--\s|#).*/,
    name: /`[^`]*`?/,
  }),
};

type Dialect = keyof typeof TOKENS;

/** A service repeats the same few statements, and masking costs more than the rest of a span. */
const CACHES: Readonly<Record<Dialect, Map<string, string>>> = { postgres: new Map(), mysql: new Map() };
const MAX_CACHED = 500;

/** A statement on one line, with `?` for each literal or list of them, and without its comments. */
export function maskSql(sql: string, dialect: Dialect): string {
  if (sql.length > MAX_KEPT) return mask(sql, dialect);
  const cache = CACHES[dialect];
  let masked = cache.get(sql);
  if (masked !== undefined) return masked;
  if (cache.size >= MAX_CACHED) cache.clear();
  const own = ownString(sql);
  masked = mask(own, dialect);
  cache.set(own, masked);
  return masked;
}

function mask(sql: string, dialect: Dialect): string {
  const read = sql.slice(0, MAX_READ);
  // A server setting decides whether a backslash escapes a quote, so drop everything from the first one on.
  const ambiguousAt = read.search(/\\['"]/);
  const certain = ambiguousAt < 0 ? read : read.slice(0, ambiguousAt);
  const masked = certain.replace(TOKENS[dialect], (token, literal?: string, ...rest: unknown[]) =>
    literal !== undefined ? "?" : (rest.at(-1) as { comment?: string }).comment !== undefined ? " " : token,
  );
  const short = masked
    .replace(/\s+/g, " ")
    .replace(/\?(?:, ?\?){3,}/g, "?, …")
    .trim();
  return truncate(certain.length < sql.length ? `${short} …` : short, MAX_KEPT);
}

function tokens({ literal, comment, name }: { literal: RegExp[]; comment: RegExp; name: RegExp }): RegExp {
  const literals = [...literal.map(({ source }) => source), NUMBER].join("|");
  // Match whole words too, so that the digit in `table2` is not masked as a number.
  return new RegExp(
    `(${literals})|(?<comment>${comment.source}|${BLOCK_COMMENT})|${name.source}|[a-zA-Z_\\u0080-\\uffff][\\w$]*`,
    "g",
  );
}
