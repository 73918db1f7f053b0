// The parts of an error that hold no value: its class, its codes, names from the schema, and its stack's frames.
import { describeCodes, describeMessage } from "./error-descriptions.ts";
import { dig, messageOf, textAt } from "./properties.ts";

/** All that is logged of an error, but for its stack trace and the errors inside it. */
export interface CleanParts {
  readonly name: string;
  readonly description: string | undefined;
  readonly fields: Readonly<Record<string, string | number>>;
}

/** A property of the logged error, the form that it must have, and where libraries put it. */
type Field = readonly [name: string, form: RegExp, ...paths: string[]];

const CLASS = /^[A-Z]\w{0,63}(?:Error|Exception)$/;
const CODE = /^-?[A-Z\d][A-Z\d_]{0,63}$/;
const WORD = /^[a-z][\w ]{0,63}$/i;
const NAME = /^[\p{L}_][\p{L}\p{N}_$ .-]{0,127}$/u;

const CODES: readonly Field[] = [
  ["code", CODE, "code", "originalCode", "errorCode"],
  ["sqlState", CODE, "sqlState"],
  ["errno", CODE, "errno", "errcode"],
  ["codeName", WORD, "codeName"],
  ["status", /^\d{3}$/, "status", "statusCode"],
  ["model", NAME, "meta.modelName"],
];

/** A wrapper may have parsed its copies of these out of the message, so only an innermost error's count. */
const NAMES: readonly Field[] = [
  ["constraint", NAME, "constraint", "constraint_name"],
  ["table", NAME, "table", "table_name"],
  ["column", NAME, "column", "column_name"],
  ["dataType", NAME, "dataType"],
  ["command", /^[a-z][\w.]{0,63}$/i, "command.name"],
  ["syscall", WORD, "syscall"],
  ["address", /^[\w.:/-]{1,255}$/, "address", "hostname"],
  ["port", /^\d{1,5}$/, "port"],
];

/** The codes that start a Redis error. A script can reply with any text, so other words do not count. */
const REDIS_CODE =
  /^(?:ERR|WRONGTYPE|WRONGPASS|NOAUTH|NOPERM|NOSCRIPT|NOGROUP|BUSY|BUSYGROUP|BUSYKEY|EXECABORT|LOADING|MISCONF|OOM|READONLY|MOVED|ASK|TRYAGAIN|CROSSSLOT|CLUSTERDOWN|MASTERDOWN)(?= )/;

/** The parts of a value that throws whenever it is looked at. */
export const UNREADABLE: CleanParts = { name: "Error", description: undefined, fields: {} };

const FRAME = /^\s+at .*[\d)>]$/;
const MAX_STACK_LENGTH = 16_384;

/** Reads an error of any library. It does not touch `stack`. */
export function cleanParts(error: unknown, isInnermost: boolean): CleanParts {
  const message = messageOf(error);
  const fields: Record<string, string | number> = {};
  const keep = (name: string, form: RegExp, value: unknown): void => {
    if ((typeof value === "string" || typeof value === "number") && form.test(`${value}`))
      fields[name] ??= value;
  };
  for (const [name, form, ...paths] of isInnermost ? [...CODES, ...NAMES] : CODES)
    for (const path of paths) keep(name, form, dig(error, path));
  keep("code", CODE, REDIS_CODE.exec(message)?.[0]);
  keep("index", /^.{1,256}$/, Object.keys(Object(dig(error, "keyPattern"))).join(", "));
  // Mongoose or Sequelize rejected a value. The rest of its path may be the key of a map, which is data.
  if ("value" in Object(error)) keep("kind", WORD, dig(error, "kind") ?? dig(error, "validatorKey"));
  const isInvalid = "kind" in fields;
  if (isInvalid) keep("path", NAME, textAt(error, "path").split(".", 1)[0]);

  const description = isInvalid
    ? "invalid value for a field"
    : (describeCodes([fields.code, fields.sqlState]) ?? (isInnermost ? describeMessage(message) : undefined));
  return { name: classOf(error), description, fields };
}

/** A minifier renames classes, so `name` is preferred if it looks like one. pg's is just "error". */
function classOf(error: unknown): string {
  const name = textAt(error, "name");
  if (CLASS.test(name)) return name;
  const type = textAt(error, "constructor.name");
  return WORD.test(type) && !/^(?:Object|String|Array|Number)$/.test(type) ? type : "Error";
}

/** The lines of `text` that look like the frames of a stack trace. */
export function frameLikeLines(text: string): string[] {
  return text.includes("at ") ? text.split("\n").filter((line) => FRAME.test(line)) : [];
}

/**
 * The frames that end an error's stack trace. The message comes before them, and a value in it may itself be a
 * stack trace, so the lines in `quoted` do not count.
 */
export function framesOf(error: unknown, quoted: ReadonlySet<string>): string[] {
  const lines = textAt(error, "stack").slice(-MAX_STACK_LENGTH).split("\n").slice(1);
  const start = lines.findLastIndex((line) => line !== "" && !FRAME.test(line)) + 1;
  return lines.slice(start).filter((line) => line !== "" && !quoted.has(line));
}

/** An error that holds nothing but `parts` and `frames`. */
export function buildError({ name, description, fields }: CleanParts, frames: readonly string[] = []): Error {
  const error = new Error(description ?? "[message left out, as it may quote a value]");
  Object.defineProperty(error, "name", { value: name, writable: true, configurable: true });
  error.stack = [`${name}: ${error.message}`, ...frames].join("\n");
  return Object.assign(error, fields);
}
