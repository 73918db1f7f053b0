/** A parenthesis, or a name with its quotes and its schema. The statement has no literals or comments by now. */
const TOKEN = /[()]|(?:[\p{L}_][\p{L}\d_$]*|"[^"]*"|`[^`]*`|\[\w+\]|\.)+/gu;
const MAX_NAME_LENGTH = 128;

/** For each kind of statement, the word that its table follows. */
const BEFORE_TABLE: ReadonlyMap<string, string> = new Map([
  ["SELECT", "FROM"],
  ["DELETE", "FROM"],
  ["INSERT", "INTO"],
  ["REPLACE", "INTO"],
  ["MERGE", "INTO"],
  ["UPDATE", "UPDATE"],
  ["CALL", "CALL"],
]);

const MODIFIER = /^(?:ONLY|LOW_PRIORITY|IGNORE|OR|ROLLBACK|ABORT|FAIL|REPLACE|LATERAL)$/i;

/** The verb of an SQL statement, and the first table that it names outside parentheses. */
export function summarizeSql(statement: string): { operation?: string; collection?: string } {
  const tokens = outermostTokens(statement);
  const words = tokens.map((token) => token.toUpperCase());
  const start = words[0] === "WITH" ? words.findIndex((word) => BEFORE_TABLE.has(word)) : 0;
  const operation = words[start];
  if (operation === undefined || !/^[A-Z]{1,32}$/.test(operation)) return {};
  const before = words.indexOf(BEFORE_TABLE.get(operation) ?? "", start);
  const table = before < 0 ? undefined : tokens.slice(before + 1).find((token) => !MODIFIER.test(token));
  if (table === undefined || table === "(" || table.length > MAX_NAME_LENGTH) return { operation };
  return { operation, collection: table.replace(/["`[\]]/g, "") };
}

/** Whatever is in parentheses is left as one `(`. */
function outermostTokens(statement: string): string[] {
  let depth = 0;
  return (statement.match(TOKEN) ?? []).filter((token) => {
    if (token === ")") depth--;
    return token === "(" ? depth++ === 0 : token !== ")" && depth === 0;
  });
}
