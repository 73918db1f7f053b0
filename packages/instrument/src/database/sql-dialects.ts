// How each server's lexer splits a statement. Sources: scan.l of PostgreSQL, sql_lex.cc of MySQL and MariaDB,
// and tokenize.c of SQLite.

/** The kinds of SQL that {@link maskSql} reads. `"mysql"` includes MariaDB. */
export type SqlDialect = "postgres" | "mysql" | "sqlite";

/** One kind of token. Its patterns are sticky. */
export interface Token {
  /** A `space` is white space or a comment, and `unclosed` is a quote that nothing closes. */
  readonly kind: "string" | "number" | "space" | "name" | "unclosed";
  readonly pattern: RegExp;
  /** How a server of another version or with other settings reads the same token. */
  readonly otherwise?: RegExp;
  /** What the masked text before the token must end with. */
  readonly after?: RegExp;
  /** Whether `pattern` only opens a comment, in which others can nest. */
  readonly nests?: true;
}

const SINGLE_QUOTED = /[bnx]?'(?:[^']|'')*'(?!')/iy;
const SINGLE_QUOTED_WITH_ESCAPES = /[bnx]?'(?:[^'\\]|\\.|'')*'(?!')/isy;
const DOUBLE_QUOTED = /"(?:[^"]|"")*"(?!")/y;
const DOUBLE_QUOTED_WITH_ESCAPES = /"(?:[^"\\]|\\.|"")*"(?!")/sy;
const DOLLAR_QUOTED = /(\$(?:[a-zA-Z_\x80-\uffff][\w\x80-\uffff]*)?\$).*?(?:\1|$)/sy;

// To each of the servers, every character outside ASCII is a letter, even a no-break space.
const WORD: Token = { kind: "name", pattern: /[a-z_\x80-\uffff][\w$\x80-\uffff]*/iy };
const SPACE: Token = { kind: "space", pattern: /[ \t-\r]+/y };
const BLOCK_COMMENT: Token = { kind: "space", pattern: /\/\*.*?(?:\*\/|$)/sy };
const BACKQUOTED: Token = { kind: "name", pattern: /`[^`]*`/y };
/** Takes in the letters that follow, as in `0x1F` and `1_000`. Versions differ on whether a `$` is one. */
const NUMBER: Token = {
  kind: "number",
  pattern: /\.?\d(?:e[-+]\d|[\w.\x80-\uffff])*/iy,
  otherwise: /\.?\d(?:e[-+]\d|[\w.$\x80-\uffff])*/iy,
};

/** The first token that matches is taken. A character that none matches is punctuation. */
export const DIALECTS: Readonly<Record<SqlDialect, readonly Token[]>> = {
  postgres: [
    SPACE,
    { kind: "string", pattern: /e'(?:[^'\\]|\\.|'')*'(?!')/isy },
    // A backslash escapes if standard_conforming_strings is off, or if this continues an E'' on an earlier line.
    { kind: "string", pattern: SINGLE_QUOTED, otherwise: SINGLE_QUOTED_WITH_ESCAPES },
    { kind: "string", pattern: /u&'(?:[^']|'')*'(?!')/iy },
    { kind: "unclosed", pattern: /e?'/iy },
    WORD,
    NUMBER,
    { kind: "name", pattern: /"[^"]*"|\$\d+/y },
    { kind: "string", pattern: DOLLAR_QUOTED },
    { kind: "space", pattern: /--[^\n\r]*/y },
    { kind: "space", pattern: /\/\*/y, nests: true },
    { kind: "unclosed", pattern: /"/y },
  ],
  mysql: [
    SPACE,
    // A backslash does not escape under NO_BACKSLASH_ESCAPES, nor in a name under ANSI_QUOTES.
    { kind: "string", pattern: SINGLE_QUOTED_WITH_ESCAPES, otherwise: SINGLE_QUOTED },
    { kind: "string", pattern: DOUBLE_QUOTED_WITH_ESCAPES, otherwise: DOUBLE_QUOTED },
    WORD,
    NUMBER,
    BACKQUOTED,
    // `--` needs white space or a control character after it. Only a line feed or a NUL ends the comment.
    { kind: "space", pattern: /(?:#|--(?![!-~\x80-\uffff]))[^\n]*/y, otherwise: /[^\n\0]*/y },
    // Depending on its version, a server skips `/*! */`, `/*M! */` and hints, or reads the tokens in them.
    {
      kind: "space",
      pattern: /\/\*(?:M?!|\+).*?(?:\*\/|$)/sy,
      otherwise: /\/\*(?:'[^'\\*]*'|"[^"\\*]*"|`[^`*]*`|(?!--|\/\*)[^'"`#[$])*?\*\//y,
    },
    BLOCK_COMMENT,
    // The body of a routine in MySQL 9, and elsewhere a name.
    { kind: "string", pattern: DOLLAR_QUOTED, otherwise: /[\w$\x80-\uffff]+/y },
    { kind: "name", pattern: /\$[\w$\x80-\uffff]*/y },
    // A name in MariaDB's MSSQL mode, and elsewhere a mistake.
    { kind: "string", pattern: /\[(?:[^\]]|\]\])*\]?/y, otherwise: /\[[^\]'"`]*\]/y },
    { kind: "unclosed", pattern: /['"`]/y },
  ],
  sqlite: [
    { kind: "space", pattern: /[ \t-\r\ufeff]+|--[^\n]*/y },
    { kind: "string", pattern: SINGLE_QUOTED },
    WORD,
    NUMBER,
    // Text in double quotes is a string if no column has that name. So it is kept only where no value can be.
    { kind: "name", pattern: /"(?:[^"]|"")*"(?=\.["*a-z_])/iy },
    {
      kind: "name",
      pattern: DOUBLE_QUOTED,
      after: /(?:\.|(?:^|[ )])(?:as|(?<!distinct )from|(?:insert|replace|ignore) into|join|table|update) )$/i,
    },
    { kind: "string", pattern: DOUBLE_QUOTED },
    BACKQUOTED,
    { kind: "name", pattern: /\[[^\]]*\]|\?\d+/y },
    // Most builds let a parameter's name end in any text within parentheses.
    { kind: "name", pattern: /[$@:#][\w$:\x80-\uffff]+/y, otherwise: /.[\w$:\x80-\uffff]+\(?/y },
    BLOCK_COMMENT,
    { kind: "unclosed", pattern: /['"`[]/y },
  ],
};
