import { Level, type LevelLike, type Span, type Tracer, wrapFunction } from "@trace/core";
import { type Call, runInTrace, startCall } from "@trace/core/ids";
import { plainError } from "../database/masked-error.ts";
import type { Undo } from "../patch/undo.ts";
import { Caller, type OnMistake } from "./caller.ts";
import { onLost } from "./connections.ts";
import { millisecondsSince } from "./duration.ts";
import { isMuted } from "./mute.ts";
import { silentTracer, tracerFor } from "./tracers.ts";
import type { Work } from "./work.ts";

type Fields = Readonly<Record<string, unknown>>;

/** What an operation takes from its instrumentation, where the work does not say. */
export interface OperationDefaults {
  readonly target: string;
  readonly slowMs: number;
  /** False if OpenTelemetry has a span of its own for the same work. */
  readonly isExported: boolean;
  readonly onMistake: OnMistake;
}

const BY_LEVEL = { fields: "any" } as const;
/** The fields that name the request or job which the work is a part of. */
const ROOT_IDS: readonly string[] = ["requestId", "jobId"];

/**
 * One piece of {@link Work}, from the start of its span to the event that ends it. Construct it where the program
 * calls. Only the first call of `complete`, `abort` or `fail` counts, and none of them throws. The `outcome` that they
 * take, such as a status, goes on the event and the span.
 */
export class Operation extends Caller {
  readonly span: Span;
  #work: Work;
  readonly #target: string;
  readonly #slowMs: number;
  readonly #tracerFor: (target: string) => Tracer = isMuted() ? silentTracer : tracerFor;
  readonly #start: number = performance.now();
  readonly #stopWatching: Undo | undefined;
  #call: Call | undefined;
  #ended = false;

  constructor(work: Work, defaults?: OperationDefaults) {
    super(defaults?.onMistake);
    const { name, fields, level, connection } = work;
    this.#work = work;
    this.#target = work.target ?? defaults?.target ?? name;
    this.#slowMs = work.slowMs ?? defaults?.slowMs ?? Infinity;
    this.#stopWatching = connection && onLost(connection, (error) => this.fail(error));
    const all = defaults?.isExported === false ? { ...fields, "otel.export": false } : fields;
    this.span = this.#tracerFor(this.#target).span(name, all, { level });
  }

  get ended(): boolean {
    return this.#ended;
  }

  /**
   * The headers that continue the trace in whoever does the work, such as a service or a queue's consumer. They name
   * this operation as the parent, at any log level, and start a trace if there is none. With `otelLayer` they are those
   * of the SDK's propagators, so there may be others than `traceparent`, or none.
   */
  traceHeaders(): Record<string, string> {
    this.#call ??= this.run(() => startCall(this.span));
    return { ...this.#call.headers };
  }

  /** Replaces the description, for work whose details the library settles after it starts. The span gets the fields. */
  revise(work: Work): void {
    if (this.#ended) return;
    this.#work = work;
    if (work.fields) this.span.record(work.fields);
  }

  /** The work has succeeded. */
  complete(outcome?: Fields): void {
    const { name, messages, eventLevel = Level.DEBUG } = this.#work;
    if (performance.now() - this.#start >= this.#slowMs)
      this.#end(Level.WARN, messages?.slow ?? `slow ${name}`, outcome);
    else this.#end(eventLevel, messages?.completed ?? `${name} completed`, outcome);
  }

  /** The program has given the work up, which is no failure. */
  abort(outcome?: Fields): void {
    this.#end(this.#work.eventLevel ?? Level.DEBUG, `${this.#work.name} aborted`, outcome);
  }

  /** The work has failed. By default that is a warning, because the program learns of it too and may handle it. */
  fail(error: unknown, outcome?: Fields): void {
    if (this.#ask("isExpected", error)) this.abort(outcome);
    if (this.#ended) return;
    const { name, messages, describeError, failureLevel = Level.WARN } = this.#work;
    const logged =
      error === undefined ? undefined : describeError ? this.#ask("describeError", error) : plainError(error);
    this.span.fail(logged);
    this.#end(failureLevel, messages?.failed ?? `${name} failed`, outcome, logged);
  }

  /** The library has answered with `result`. That completes the work, unless its `errorIn` finds a failure. */
  settle(result: unknown): void {
    const error = this.#ended ? undefined : this.#ask("errorIn", result);
    if (error) this.fail(error);
    else this.complete();
  }

  /** Wraps a callback of the form `(error, result)`, so that it ends the work and then runs in the caller's context. */
  callback<F extends object>(fn: F): F {
    return wrapFunction(fn, (inner, self, args) => {
      if (args[0]) this.fail(args[0]);
      else this.settle(args[1]);
      return this.run(() => Reflect.apply(inner, self, args));
    });
  }

  protected override get isWaiting(): boolean {
    return !this.#ended;
  }

  /** Runs `fn` in the caller's context, and under the ids that the headers gave, which a disabled span cannot hold. */
  protected runAsCall<T>(fn: () => T): T {
    const call = this.span.enabled ? undefined : this.#call;
    return this.run(call === undefined ? fn : () => runInTrace(call, fn));
  }

  /** Calls one of the work's functions. If that throws, the answer is `undefined`. */
  #ask(name: "errorIn" | "isExpected" | "describeError", argument: unknown): unknown {
    try {
      return this.#work[name]?.(argument);
    } catch (mistake) {
      this.onMistake(mistake, name);
      return undefined;
    }
  }

  #end(level: LevelLike, message: string, outcome: Fields | undefined, error?: unknown): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#stopWatching?.();
    if (this.#call !== undefined) this.#call.isOver = true;
    const { span } = this;
    const { fields, eventTarget = this.#target } = this.#work;
    const durationMs = millisecondsSince(this.#start);
    const events = this.#tracerFor(eventTarget);
    this.runAsCall(() => {
      if (!events.enabled(level, BY_LEVEL)) return;
      // A filter may disable the span, or hide it from one layer. The event then has to say which work it was.
      const identity = identityIn(fields);
      const all = { ...(span.enabled ? undefined : identity), ...outcome, durationMs, error };
      events.event(level, message, all, {
        parent: span,
        identifiedBy: [...Object.keys(identity), ...ROOT_IDS],
      });
    });
    if (outcome !== undefined) span.record({ ...outcome, durationMs });
    span.end();
  }
}

/** The fields that have a value, without those that only tell `otelLayer` how to export the span. */
function identityIn(fields: Fields = {}): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([name, value]) => value !== undefined && !name.startsWith("otel.")),
  );
}
