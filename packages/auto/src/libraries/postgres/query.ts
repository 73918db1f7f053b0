// Follows one query of postgres.js, from the program's call to its last row. That includes any wait for a connection.
import { type Kit, maskSql, type Operation, query as queryWork, type Work } from "@trace/instrument";

export interface Query {
  /** The parts of the template. A file's are empty until it has been read. */
  readonly strings: readonly string[];
  /** The text with its fragments and helpers filled in, once a connection has taken it: in version 3, and in 4. */
  readonly string?: string;
  readonly built?: { readonly text: string } | null;
  /** The queries of a batch. */
  readonly parts?: readonly Query[];
  readonly handler: { readonly name: string };
  readonly executed: boolean;
  readonly cancelled?: unknown;
  readonly streaming?: boolean;
  readonly cursorRows?: number;
  readonly resolve: unknown;
}

interface Followed {
  readonly operation: Operation;
  readonly draft: string;
  /** The query's `resolve` as we left it. In version 3, each step of a cursor replaces that. */
  resolve?: unknown;
}

const followed = new WeakMap<Query, Followed>();
/** The queries that the program has cancelled, or may cancel with a signal. */
const cancels = new WeakMap<Query, AbortSignal | undefined>();

/** Call it whenever the program awaits the query, or takes a step of its cursor. */
export function followQuery(query: Query, kit: Kit): void {
  if (!query.executed && query.cancelled !== true && !isHousekeeping(query)) {
    const draft = textOf(query);
    followed.set(query, { operation: kit.start(describe(query, draft)), draft });
  }
  const state = followed.get(query);
  if (state === undefined || state.resolve === query.resolve) return;
  const { operation, draft } = state;
  const revise = (): void => {
    const text = textOf(query);
    if (text !== draft) operation.revise(describe(query, text));
  };
  operation.observe(query, "resolve", (result: object) => {
    revise();
    if (query.streaming && isOneWay(result)) followCopy(result, operation);
    else operation.complete();
  });
  operation.observe(query, "reject", (error: unknown) => {
    revise();
    operation.fail(error);
  });
  state.resolve = query.resolve;
}

export function noteCancel(query: Query, signal: AbortSignal | undefined): void {
  cancels.set(query, signal ?? cancels.get(query));
}

function describe(query: Query, text: string): Work {
  function isExpected(error: unknown): boolean {
    const { code } = Object(error);
    // The library tries to listen again whenever its connection closes, even if the program has ended it.
    return code === "57014" ? wasGivenUp(query) : code === "CONNECTION_ENDED" && text.startsWith("listen ");
  }
  // A cursor goes at the program's pace.
  const slowMs = query.cursorRows === undefined ? undefined : Infinity;
  return queryWork(maskSql(text, "postgres"), { isExpected, slowMs });
}

/** A timeout is a failure, though the program set it. */
function wasGivenUp(query: Query): boolean {
  const signal = cancels.get(query);
  return signal ? signal.aborted && signal.reason?.name !== "TimeoutError" : cancels.has(query);
}

/** Until the library has made the text, each hole of the template counts as a parameter. */
function textOf({ string, built, parts, strings }: Query): string {
  if (parts) return parts.map(textOf).join("; ");
  return string ?? built?.text ?? strings.map((part, index) => (index ? `$${index}${part}` : part)).join("");
}

/** A new connection of version 3 asks for the server's types, with its own `execute` as the handler. */
function isHousekeeping({ handler }: Query): boolean {
  return handler.name === "execute";
}

/** A stream that goes both ways is a subscription, which belongs to no request. */
function isOneWay(stream: object): boolean {
  return "read" in stream !== "write" in stream;
}

/** A COPY lasts as long as its stream. */
function followCopy(stream: object, operation: Operation): void {
  operation.observe(stream, "emit", (event: unknown, error: unknown) => {
    if (event === "end" || event === "finish") operation.complete();
    else if (event === "close" || (event === "error" && Object(error).name === "AbortError"))
      operation.abort();
    else if (event === "error") operation.fail(error);
  });
}
