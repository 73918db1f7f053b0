// Masks a statement, token by token. Where servers would disagree on the end of a token, nothing after it can
// be told from a value, so the masked text stops there.
import { ownString, truncate } from "@trace/core/text";
import { DIALECTS, type SqlDialect, type Token } from "./sql-dialects.ts";

/** How much of a statement is read, and how much of the masked text is kept. */
const MAX_READ = 16_384;
const MAX_KEPT = 2048;
/** Enough tokens for any `after` of a dialect. */
const LOOK_BEHIND = 6;

/** A service repeats the same few statements, and masking costs more than the rest of a span. */
const caches: Partial<Record<SqlDialect, Map<string, string>>> = {};
const MAX_CACHED = 500;

/**
 * A statement on one line, with `?` for each literal or list of them, and without its comments. It ends in `…`
 * if the rest is too long, or if the server's settings would decide which parts of the rest are values.
 *
 * @example
 * maskSql("select * from users where plan = 'pro' -- paying", "postgres"); // select * from users where plan = ?
 */
export function maskSql(sql: string, dialect: SqlDialect): string {
  if (!Object.hasOwn(DIALECTS, dialect)) {
    throw new TypeError(`maskSql: unknown dialect "${dialect}"; use ${Object.keys(DIALECTS).join(", ")}`);
  }
  if (sql.length > MAX_KEPT) return mask(sql, DIALECTS[dialect]);
  caches[dialect] ??= new Map();
  const cache = caches[dialect];
  let masked = cache.get(sql);
  if (masked !== undefined) return masked;
  if (cache.size >= MAX_CACHED) cache.clear();
  const own = ownString(sql);
  masked = mask(own, DIALECTS[dialect]);
  cache.set(own, masked);
  return masked;
}

function mask(sql: string, tokens: readonly Token[]): string {
  const text = sql.slice(0, MAX_READ);
  const parts: string[] = [];
  let firstString: number | undefined;
  let at = 0;
  while (at < text.length) {
    const token = tokenAt(text, at, tokens, parts);
    if (token === undefined) {
      parts.push(text.charAt(at++));
      continue;
    }
    const { kind, pattern, otherwise, nests } = token;
    const end = nests ? endOfNestedComment(text, at) : pattern.lastIndex;
    if (kind === "string") firstString ??= parts.length;
    // The stray quote may be inside any earlier string, as in 'O'Brien'.
    if (kind === "unclosed" && text.length === sql.length) parts.length = firstString ?? parts.length;
    if (kind === "name") parts.push(text.slice(at, end));
    else if (kind !== "space") parts.push("?");
    else if (parts.at(-1) !== " ") parts.push(" ");
    if (kind === "unclosed" || (otherwise && endOf(otherwise, text, at) !== end)) break;
    at = end;
  }
  const line = `${parts.join("")}${at < sql.length ? " …" : ""}`.replace(/\s+/g, " ").trim();
  return truncate(line.replace(/\?(?:, ?\?){3,}/g, "?, …"), MAX_KEPT);
}

/** The token that starts at `at`. The `lastIndex` of its pattern is its end. */
function tokenAt(text: string, at: number, tokens: readonly Token[], before: string[]): Token | undefined {
  for (const token of tokens) {
    if (endOf(token.pattern, text, at) === undefined) continue;
    if (token.after?.test(before.slice(-LOOK_BEHIND).join("")) ?? true) return token;
  }
  return undefined;
}

function endOf(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfNestedComment(text: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === "/*" ? 1 : -1;
    if (depth === 0) return start + index + mark.length;
  }
  return text.length;
}
