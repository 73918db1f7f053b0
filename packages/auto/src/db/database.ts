import { Level, type Span, type Tracer, tracer } from "@trace/core";
import { captureContext } from "@trace/core/ids";
import { maskedError } from "@trace/instrument";

/** A span's name, and its event's message for each outcome. */
interface Kind {
  readonly name: string;
  readonly messages: readonly [done: string, slow: string, failed: string];
}

const QUERY: Kind = { name: "query", messages: ["query completed", "slow query", "query failed"] };
const WAIT: Kind = {
  name: "pool.acquire",
  messages: ["connection acquired", "slow wait for a connection", "no connection"],
};

/** Opens the spans of one kind of database. */
export class Database {
  readonly #log: Tracer;
  readonly #slowMs: number;

  constructor(target: string, slowMs: number) {
    this.#log = tracer(target);
    this.#slowMs = slowMs;
  }

  /**
   * `statement` must be masked already. A command that `blocks` is meant to wait, so it never counts as slow.
   */
  query(statement: string, blocks = false): Operation {
    const span = this.#log.span(QUERY.name, { statement, "otel.kind": "client" });
    return new Operation(this.#log, QUERY, span, statement, blocks ? Infinity : this.#slowMs);
  }

  /** A wait for a pool's connection. */
  wait(): Operation {
    return new Operation(this.#log, WAIT, this.#log.span(WAIT.name), undefined, this.#slowMs);
  }
}

/** One query or wait, from the start of its span to its summary event. */
export class Operation {
  /** Runs a function in the caller's async context. The reply itself arrives in that of the connection. */
  readonly asCaller: <T>(fn: () => T) => T = captureContext();
  readonly #log: Tracer;
  readonly #kind: Kind;
  readonly #span: Span;
  readonly #statement: string | undefined;
  readonly #slowMs: number;
  readonly #start: number = performance.now();
  #ended = false;

  constructor(log: Tracer, kind: Kind, span: Span, statement: string | undefined, slowMs: number) {
    this.#log = log;
    this.#kind = kind;
    this.#span = span;
    this.#statement = statement;
    this.#slowMs = slowMs;
  }

  /** Only the first call counts. Never throws. */
  end(thrown?: { readonly error: unknown }): void {
    if (this.#ended) return;
    this.#ended = true;
    const span = this.#span;
    const durationMs = Math.round((performance.now() - this.#start) * 1000) / 1000;
    const error = thrown && maskedError(thrown.error, this.#statement ?? "");
    const [done, slow, failed] = this.#kind.messages;
    const message = thrown ? failed : durationMs >= this.#slowMs ? slow : done;
    if (thrown) span.fail(error);
    // If a filter such as `warn` disabled the span, the event has to carry the statement itself.
    const fields = { statement: span.enabled ? undefined : this.#statement, durationMs, error };
    const logSummary = (): void =>
      this.#log.event(message === done ? Level.DEBUG : Level.WARN, message, fields, { parent: span });
    if (span.enabled) logSummary();
    else this.asCaller(logSummary);
    span.end();
  }
}
