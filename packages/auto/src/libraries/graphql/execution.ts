import type { Kit, Operation } from "@trace/instrument";
import { aroundSteps } from "../steps.ts";
import { type Identity, identify, type Request } from "./document.ts";
import { describeError, isFault, type Problem, summarize } from "./errors.ts";

/** A result, or a part of one that `@defer` or `@stream` splits up. */
interface Result {
  readonly data?: unknown;
  readonly errors?: readonly Problem[];
  readonly initialResult?: Result;
  readonly subsequentResults?: object;
  readonly incremental?: readonly Result[];
  readonly completed?: readonly Result[];
}

/** A request may be rejected in a function that is patched and also has a channel. */
const rejected = new WeakSet<object>();

/** One GraphQL operation. It ends with its first result, or when its subscription has begun. */
export class Execution {
  readonly operation: Operation;
  readonly #kit: Kit;
  readonly #identity: Identity;
  readonly #messages = { completed: "graphql completed" };

  constructor(kit: Kit, identity: Identity) {
    this.#kit = kit;
    this.#identity = identity;
    this.operation = kit.start({
      name: "graphql",
      fields: { ...identity },
      messages: this.#messages,
      // The request's own line says only `POST /graphql` and 200.
      eventLevel: "info",
      failureLevel: "error",
      slowMs: Infinity,
      isExpected: (error) => String(Object(error).name).startsWith("Abort"),
      describeError,
    });
  }

  /** The executor has given `outcome`. Never throws. */
  settle(outcome: unknown): void {
    try {
      const result: Result = Object(outcome);
      if (Symbol.asyncIterator in result) {
        this.#messages.completed = "graphql subscribed";
        this.#follow(result);
      } else if (result.subsequentResults) {
        this.#follow(result.subsequentResults);
      }
      const { data, errors = [] } = result.initialResult ?? result;
      this.end(errors, data !== undefined, "BAD_USER_INPUT");
    } catch {
      this.operation.complete();
    }
  }

  /** `code` is for the errors in the request that have none of their own. */
  end(errors: readonly Problem[], hasRun: boolean, code?: string): void {
    const outcome = errors.length > 0 ? summarize(errors, hasRun ? undefined : code) : undefined;
    const fault = errors.find(isFault);
    if (outcome && !hasRun) this.#messages.completed = "graphql rejected";
    if (fault) this.operation.fail(fault, outcome);
    else this.operation.complete(outcome);
  }

  /** Later results are made in the span too. Only those with errors get a line, since there may be no end of them. */
  #follow(results: object): void {
    const another = (): Execution => this.operation.run(() => new Execution(this.#kit, this.#identity));
    aroundSteps(results, async (step, name) => {
      try {
        const next = await this.operation.span.run(step);
        const errors = errorsIn(Object(next.value));
        if (errors.length > 0) another().end(errors, true);
        return next;
      } catch (error) {
        if (name === "next") another().operation.fail(error);
        throw error;
      }
    });
  }
}

/** Logs a request that could not be parsed, or is not valid. */
export function reject(kit: Kit, request: Request, errors: unknown, code: string): void {
  if (!Array.isArray(errors) || errors.length === 0 || rejected.has(errors[0])) return;
  rejected.add(Object(errors[0]));
  new Execution(kit, identify(request)).end(errors, false, code);
}

function errorsIn({ errors = [], incremental = [], completed = [] }: Result): Problem[] {
  return [errors, ...[incremental, completed].flat().map((part) => part?.errors ?? [])].flat();
}
