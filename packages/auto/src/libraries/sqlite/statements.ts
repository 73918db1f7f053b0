// What the native classes of better-sqlite3 and node:sqlite have in common. Every call is synchronous.
import { type Kit, maskSql, type Operation, query, type Work } from "@trace/instrument";
import { maskPrepared } from "./quoted-names.ts";

/** The text is under one name in each library. */
interface Statement {
  readonly source?: string;
  readonly sourceSQL?: string;
}

type Describe<Self> = (args: unknown[], self: Self) => Work | undefined;

const SYNC = { callback: false };

/** A statement is masked once, however often it runs. */
const works = new WeakMap<Statement, Work | undefined>();
const iterations = new WeakMap<object, Operation>();

/** Returns nothing for invalid arguments, which the library will report. */
export function describeSql(sql: unknown): Work | undefined {
  return typeof sql === "string" ? query(maskSql(sql, "sqlite")) : undefined;
}

/** Traces `exec`, and the statements that `prepare` makes. Preparing one gets a span only if it fails. */
export function patchDatabase(prototype: object, kit: Kit): void {
  kit.trace(prototype, "exec", ([sql]) => describeSql(sql), SYNC);
  // The kit would hand the program any error of a call that is made through the patch.
  const untraced: () => unknown = Reflect.get(prototype, "prepare");
  let isFirst = true;
  kit.patch(prototype, "prepare", (prepare, database, args) => {
    try {
      const statement = prepare.apply(database, args) as Statement;
      const sql = textOf(statement);
      const another = (text: string): unknown => Reflect.apply(untraced, database, args.with(0, text));
      if (typeof sql === "string") works.set(statement, query(maskPrepared(sql, database, another)));
      if (isFirst) patchStatement(Object.getPrototypeOf(statement), kit);
      isFirst = false;
      return statement;
    } catch (error) {
      const work = describeSql(args[0]);
      if (work) kit.start(work).fail(error);
      throw error;
    }
  });
}

export function patchStatement(prototype: Statement, kit: Kit): void {
  patchRunner(prototype, kit, (_, statement) => {
    if (!works.has(statement)) works.set(statement, describeSql(textOf(statement)));
    return works.get(statement);
  });
}

/** Traces the four ways to run a statement. */
export function patchRunner<Self extends object>(prototype: Self, kit: Kit, describe: Describe<Self>): void {
  for (const name of ["run", "get", "all"]) kit.trace(prototype, name, describe, SYNC);
  kit.patch(prototype, "iterate", (iterate, self, args) => {
    const work = describe(args, self);
    if (work === undefined) return iterate.apply(self, args);
    // The loop goes at the program's pace.
    const operation = kit.start({ ...work, slowMs: Infinity });
    const iterator = failing(operation, () => iterate.apply(self, args)) as object;
    iterations.set(iterator, operation);
    patchIterator(Object.getPrototypeOf(iterator), kit);
    return iterator;
  });
}

/** The query lasts until its last row, or until the program leaves the loop. */
function patchIterator(prototype: object, kit: Kit): void {
  kit.patch(prototype, "next", (next, iterator, args) => {
    const operation = iterations.get(iterator);
    const step = failing(operation, () => next.apply(iterator, args)) as IteratorResult<unknown>;
    if (step.done) operation?.complete();
    return step;
  });
  kit.patch(prototype, "return", (leave, iterator, args) => {
    iterations.get(iterator)?.abort();
    return leave.apply(iterator, args);
  });
}

function failing(operation: Operation | undefined, call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    operation?.fail(error);
    throw error;
  }
}

function textOf(statement: Statement): unknown {
  try {
    return statement.source ?? statement.sourceSQL;
  } catch {
    // It has been closed, which the call will report.
    return undefined;
  }
}
