import { currentDispatch, type Dispatch, Level, type Span, setSpanTrace, watchCall } from "@trace/core";
import { joinTrace, runInRoot, withIncoming } from "@trace/core/ids";
import { safeError } from "../database/safe-error.ts";
import { millisecondsSince } from "../operation/duration.ts";
import { runMuted } from "../operation/mute.ts";
import type { OperationDefaults } from "../operation/operation.ts";
import { tracerFor } from "../operation/tracers.ts";
import type { Delivery } from "./delivery.ts";
import { incomingOf, type Origin, originOf } from "./headers.ts";

type Fields = Readonly<Record<string, unknown>>;

/**
 * The handling of one message. Like a request, it is a root span with one closing line: `job completed` at info, or
 * `job failed` at error. Only the first call of `complete` or `fail` counts, and neither throws. The `outcome` that
 * they take goes on the line and the span.
 */
export class Job {
  readonly span: Span;
  readonly #defaults: OperationDefaults;
  readonly #identity: Fields;
  /** Stands for the span if a filter disables that. */
  readonly #caller: Origin;
  readonly #describeError: Delivery["describeError"];
  readonly #dispatch: Dispatch | undefined = currentDispatch();
  readonly #start: number = performance.now();
  #ended = false;

  constructor(delivery: Delivery, defaults: OperationDefaults) {
    const { queue, jobName, jobId, attempt, headers, describeError } = delivery;
    const incoming = incomingOf(headers);
    this.#defaults = defaults;
    this.#identity = { queue, jobName, jobId, attempt };
    this.#describeError = describeError;
    const own = { ...this.#identity, ...originOf(incoming), "otel.kind": "consumer" };
    this.#caller = own;
    const fields = defaults.isExported ? own : { ...own, "otel.export": false };
    this.span = withIncoming(incoming, () =>
      tracerFor(defaults.target).span("job", fields, { parent: null }),
    );
    joinTrace(this.span, own, incoming);
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Runs `fn` in the job. If a filter disabled the span, `fn` runs in no span but keeps the job's trace ids. */
  run<T>(fn: () => T): T {
    return runMuted(false, () => runInRoot(this.span, this.#caller, () => fn()));
  }

  /**
   * Calls the program's handler in the job, and ends the job with its result. A promise counts as handled unless the
   * handler is an `async` function, as with `inSpan`.
   */
  handle<Args extends unknown[], T>(handler: (...args: Args) => T, self: unknown, args: Args): T {
    return this.run(() =>
      watchCall(
        handler,
        self,
        args,
        () => this.complete(),
        (error) => this.fail(error),
      ),
    );
  }

  complete(outcome?: Fields): void {
    this.#end(Level.INFO, "job completed", outcome, undefined);
  }

  /** `thrown` may be `undefined`, as when the program rejects a message and gives no reason. */
  fail(thrown: unknown, outcome?: Fields): void {
    if (this.#ended) return;
    const error = this.#safe(thrown);
    // If the original goes on to crash the process, that line finds the job through its span trace.
    setSpanTrace(thrown, this.span);
    this.span.fail(error);
    this.#end(Level.ERROR, "job failed", outcome, error);
  }

  #safe(thrown: unknown): unknown {
    const error = safeError(thrown, this.span.enabled ? this.span : null);
    try {
      return this.#describeError ? this.#describeError(error) : error;
    } catch (mistake) {
      this.#defaults.onMistake(mistake, "describeError");
      return undefined;
    }
  }

  #end(level: Level, message: string, outcome: Fields | undefined, error: unknown): void {
    if (this.#ended) return;
    this.#ended = true;
    const { span } = this;
    const durationMs = millisecondsSince(this.#start);
    // The line must name the job itself if a filter such as `warn` disabled the span, or if `init()` has since
    // installed a subscriber that never saw it open.
    const identity = span.enabled && currentDispatch() === this.#dispatch ? undefined : this.#identity;
    const fields = { ...identity, ...outcome, durationMs, error };
    // The line has a target of its own, so that a filter can drop it and keep the span.
    const events = tracerFor(`${this.#defaults.target}::outcome`);
    this.run(() =>
      events.event(level, message, fields, {
        parent: span.enabled ? span : null,
        identifiedBy: Object.keys(this.#identity),
      }),
    );
    span.record({ ...outcome, durationMs });
    span.end();
  }
}
