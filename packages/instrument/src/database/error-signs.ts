// How to know the error of a database library that is not traced. A wrong guess only costs the message.
import { isError } from "@trace/core";
import { dig, textAt } from "./properties.ts";

/** The signs of one library's errors. Any one of them is enough. */
interface Signs {
  /** The packages that create them, as they appear in the first frame of a stack trace. */
  readonly packages?: readonly string[];
  /** Matches the error's `name`, its class or a base class. */
  readonly classes?: RegExp;
  /** Sets of properties, as dotted paths, that it has together. A plain copy of the error has them too. */
  readonly shapes?: readonly (readonly string[])[];
  /** Matches the wording of the messages that quote values, wherever they have been copied to. */
  readonly wording?: RegExp;
}

const LIBRARIES: Readonly<Record<string, Signs>> = {
  postgres: {
    packages: ["pg", "pg-pool", "pg-protocol", "pg-cursor", "pg-promise", "postgres"],
    classes: /^(?:PostgresError|NeonDbError)$/,
    // postgres.js adds the query's `args` to any error, even a socket's or the program's own.
    shapes: [
      ["severity", "routine"],
      ["args", "parameters", "query"],
      ["args", "address"],
    ],
    wording:
      /invalid input (?:syntax|value) for |" is out of range for type |value out of range: "|malformed \w+ literal: |syntax error at or near |violates [\w -]{1,16} constraint|Key \(.{1,256}\)=\(|Failing row contains \(|"routine\\?":/,
  },
  mysql: {
    packages: ["mysql", "mysql2", "mariadb"],
    shapes: [["sqlState"], ["sqlMessage"], ["sql", "code"]],
    wording: /Duplicate entry '|[Ii]ncorrect \w+ value: '|error in your SQL syntax|"sqlState\\?":/,
  },
  sqlite: {
    packages: ["sqlite3", "better-sqlite3", "@libsql"],
    classes: /^(?:Sqlite|SQLite|Libsql)Error$/,
    shapes: [["errcode", "errstr"]],
    wording: /\bSQLITE_[A-Z]+: /,
  },
  mssql: { packages: ["mssql", "tedious"], shapes: [["serverName", "procName"]] },
  redis: {
    packages: ["ioredis", "iovalkey", "redis-parser", "@redis"],
    classes: /^(?:RedisError|ReplyError|ErrorReply)$/,
    shapes: [["command.name", "command.args"]],
    wording: /ERR unknown (?:sub)?command /,
  },
  mongodb: {
    packages: ["mongodb", "bson"],
    classes: /^(?:Mongo\w*|BSON)Error$/,
    shapes: [["keyPattern", "keyValue"]],
    wording: /E11000 duplicate key/,
  },
  mongoose: {
    packages: ["mongoose"],
    shapes: [
      ["stringValue", "kind"],
      ["properties.path", "kind"],
      ["_message", "errors"],
    ],
    wording:
      /Cast to \S+ failed for value |Validator failed for path `|Path `.{1,256}` \(|` is not a valid enum/,
  },
  knex: {
    packages: ["knex"],
    classes: /^KnexTimeoutError$/,
    shapes: [["sql", "bindings"]],
    // It puts the statement before the message of whatever error the driver gave.
    wording:
      /\b(?:insert into|delete from) ["`]|["`] (?:set|where) \(*["`]| - (?:Connection (?:terminated|lost)|Query read timeout|Client (?:has|was) |(?:read|write) E[A-Z]+)/,
  },
  drizzle: {
    packages: ["drizzle-orm"],
    classes: /^Drizzle\w*Error$/,
    wording: /Failed query: /,
  },
  sequelize: {
    packages: ["sequelize", "@sequelize"],
    classes: /^Sequelize\w+Error$/,
    shapes: [["validatorKey", "origin"]],
  },
  typeorm: {
    packages: ["typeorm"],
    classes: /^TypeORMError$/,
    wording: /Could not find any entity of type /,
  },
  prisma: {
    packages: ["@prisma"],
    classes: /^(?:PrismaClient\w+|DriverAdapter)Error$/,
    shapes: [["originalCode", "originalMessage"]],
    wording: /Invalid `.{1,256}` invocation/,
  },
  kysely: { packages: ["kysely"], classes: /^NoResultError$/ },
  mikroOrm: { packages: ["@mikro-orm"], classes: /^DriverException$/ },
  objection: { packages: ["objection", "db-errors"], classes: /^DBError$/ },
  // No database, but `JSON.parse` quotes the body or the message that it rejects.
  json: { wording: /"(?:\.\.\.)? is not valid JSON/ },
};

const MAX_BASE_CLASSES = 8;
const MAX_STACK_LENGTH = 65_536;
/** The first frame that has a file outside Node itself. */
const FIRST_FILE = /^ +at (?!.*\bnode:).*:\d+\)?$/m;
/** With pnpm, a path has `node_modules` twice. */
const PACKAGE = /^.*node_modules[\\/]([^\\/]+)/;

/** Whether `value` has the class or the properties of a database library's error, or was created by one. */
export function isFromDatabase(value: object): boolean {
  const classes = isError(value) ? classesOf(value) : [];
  const frame = isError(value)
    ? FIRST_FILE.exec(textAt(value, "stack").slice(-MAX_STACK_LENGTH))?.[0]
    : undefined;
  const creator = PACKAGE.exec(frame ?? "")?.[1] ?? "";
  return Object.values(LIBRARIES).some(
    (signs) =>
      signs.packages?.includes(creator) ||
      classes.some((name) => signs.classes?.test(name)) ||
      signs.shapes?.some((paths) => paths.every((path) => dig(value, path) !== undefined)),
  );
}

/** Whether `text` reads as if a database library's message had been copied into it. */
export function hasDatabaseWording(text: string): boolean {
  return Object.values(LIBRARIES).some(({ wording }) => wording?.test(text));
}

function classesOf(error: object): string[] {
  const names = [textAt(error, "name")];
  let prototype: unknown = Object.getPrototypeOf(error);
  for (; prototype && names.length <= MAX_BASE_CLASSES; prototype = Object.getPrototypeOf(prototype))
    names.push(textAt(prototype, "constructor.name"));
  return names;
}
