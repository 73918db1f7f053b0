// What the Redis clients have in common: how a command is shown, and which replies are failures.
import { isError } from "@trace/core";
import { truncate } from "@trace/core/text";
import { query, type Work } from "@trace/instrument";

const MAX_KEY_LENGTH = 256;
const MAX_SHOWN = 8;

/** The commands that a client sends by itself on connecting. Older servers reject some, which is harmless. */
const HANDSHAKE = /^(?:HELLO|CLIENT (?:SETINFO|MAINT_NOTIFICATIONS))\b/i;
/** A client sends these on each new connection too, but so may the program. */
const GREETING = /^(?:AUTH|SELECT|READONLY|INFO|CLIENT SETNAME)\b/i;
const BLOCKING = /^(?:B[LRZ][A-Z]*(?:POP|PUSH|MOVE)[A-Z]*|XREAD|XREADGROUP|WAIT)$/;

/** The commands whose first argument is a key, a channel or a keyword. In any other, it may be a value. */
const NAMES_FIRST = new RegExp(
  `^(?:${[
    "APPEND|COPY|DECR.*|DEL|DUMP|EXISTS|P?EXPIRE.*|GET.*|INCR.*|KEYS|M?SET.*|MGET|MOVE|PERSIST|PSETEX|P?TTL",
    "RENAME.*|RESTORE|SORT.*|STRLEN|TOUCH|TYPE|UNLINK|WATCH|BIT.*|GEO.*|PF(?:ADD|COUNT|MERGE)",
    "H(?:DEL|EXISTS|P?EXPIRE.*|GET.*|INCR.*|KEYS|LEN|M?SET.*|MGET|PERSIST|P?TTL|RANDFIELD|SCAN|STRLEN|VALS)",
    "B?[LR](?:POP.*|PUSH.*|MOVE)|L(?:INDEX|INSERT|LEN|POS|RANGE|REM|SET|TRIM)",
    "S(?:ADD|CARD|DIFF.*|INTER.*|M?ISMEMBER|MEMBERS|MOVE|POP|RANDMEMBER|REM|SCAN|UNION.*)",
    "B?Z(?:ADD|CARD|DIFF.*|INCRBY|INTER.*|(?:LEX)?COUNT|M?SCORE|POP.*|RAN.*|RE[MV].*|SCAN|UNION.*)",
    "X(?:ACK|ADD|(?:AUTO)?CLAIM|DEL|GROUP|INFO|LEN|PENDING|(?:REV)?RANGE|READ.*|TRIM)",
    "S?PUBLISH|[PS]?(?:UN)?SUBSCRIBE|EVALSHA.*|FCALL.*|SELECT|INFO|ACL|CLIENT|CLUSTER|CONFIG|FUNCTION|MEMORY|OBJECT|SCRIPT",
    "(?:JSON|TS|FT|BF|CF)\\.\\w+",
  ].join("|")})$`,
);

/** A command with its key and without its values: `SET cart:42 ?`. */
function statementOf(command: unknown, [first, ...values]: readonly unknown[]): string {
  // What follows a space is a value that was pasted into the name by mistake.
  const name = truncate(String(command).replace(/\s.*/s, " ?").toUpperCase(), MAX_KEY_LENGTH);
  if (first === undefined) return name;
  const key = NAMES_FIRST.test(name) ? truncate(String(first), MAX_KEY_LENGTH) : "?";
  return values.length > 0 ? `${name} ${key} ?` : `${name} ${key}`;
}

/** Returns nothing for a command that is not worth a span. */
export function redisCommand(command: unknown, args: readonly unknown[]): Work | undefined {
  const name = String(command).toUpperCase();
  const statement = statementOf(name, args);
  if (HANDSHAKE.test(statement)) return undefined;
  const slowMs = BLOCKING.test(name) ? Infinity : undefined;
  return query(statement, { slowMs, errorIn: name === "EXEC" ? errorAmong : undefined, isExpected });
}

/** Whether a client that is still connecting would send this by itself. */
export function isGreeting(command: unknown, args: readonly unknown[]): boolean {
  return GREETING.test(statementOf(command, args));
}

/** A command of node-redis, which is a list of words. */
export function describeCommand([words]: unknown[]): Work | undefined {
  return Array.isArray(words) ? redisCommand(words[0], words.slice(1)) : undefined;
}

/** A pipeline is answered as a whole, so it has one span: `SET a ?; GET b`. */
export function describePipeline([given]: unknown[]): Work {
  const commands = given as readonly { readonly args: readonly unknown[] }[];
  const shown = commands.slice(0, MAX_SHOWN).map(({ args }) => statementOf(args[0], args.slice(1)));
  return query([...shown, ...(commands.length > MAX_SHOWN ? ["…"] : [])].join("; "));
}

/** A script is called by its hash first, and is sent when the server answers that it does not know it. */
function isExpected(error: unknown): boolean {
  return isError(error) && error.message.startsWith("NOSCRIPT");
}

/** A transaction answers with a list, in which a command that failed has its error. */
export function errorAmong(replies: unknown): unknown {
  return Array.isArray(replies) ? replies.find(isError) : undefined;
}
