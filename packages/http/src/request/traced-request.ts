import { currentDispatch, type Dispatch, isError, Level, type Span, setSpanTrace } from "@trace/core";
import { runInRoot } from "@trace/core/ids";
import { outsideRequests, safeError } from "@trace/instrument";
import { attempt } from "../attempt.ts";
import { withoutCallTokens } from "../client/secrets.ts";
import { millisecondsSince } from "../duration.ts";
import type { Settings } from "../settings.ts";
import { errorParts, isCausedByClient, statusAskedBy } from "./blame.ts";
import type { LateFields } from "./late-fields.ts";

/** The fields that identify a request. */
export interface Identity {
  readonly method: string;
  readonly path: string;
  readonly route: string | undefined;
  requestId: string;
  readonly traceparent: string | undefined;
  readonly tracestate: string | undefined;
  /** While this is set, only warnings and errors are logged in the request. */
  isQuiet?: boolean;
}

/** For a layer that gets a request's event but not its span, as under `sample`. */
const IDENTIFIED_BY: readonly string[] = ["method", "path", "route", "requestId"];

/**
 * One incoming request, from the start of its span to its summary event. Other copies and versions of this
 * package find it on the request (see `owner.ts`), so its public members must keep their names.
 */
export class TracedRequest {
  readonly span: Span;
  id: string;
  /** Whether the process-wide tracer opened it, and no `traceRequests` has taken it over yet. */
  isDefault: boolean;
  ended = false;
  lateFields: LateFields | undefined;
  #settings: Settings;
  #isIgnored = false;
  readonly #identity: Identity;
  readonly #dispatch: Dispatch | undefined = currentDispatch();
  readonly #start: number = performance.now();
  #route: string | undefined;
  #aborted: true | undefined;
  #thrown: { readonly error: unknown } | undefined;
  #passed: unknown;

  constructor(settings: Settings, span: Span, identity: Identity, isDefault: boolean) {
    this.isDefault = isDefault;
    this.span = span;
    this.id = identity.requestId;
    this.#settings = settings;
    this.#identity = identity;
    this.#route = identity.route;
    this.#log(Level.DEBUG, "request started", undefined);
  }

  /**
   * Runs `fn` in the span. If a filter disabled the span, `fn` runs in no span but keeps this request's trace
   * ids.
   */
  run<T>(fn: () => T): T {
    return runInRoot(this.span, this.#identity, fn);
  }

  /** Applies the options of a `traceRequests`, except for those that an open span cannot change. */
  takeOver(settings: Settings, id: string, route: string | undefined, fields: object): this {
    this.isDefault = false;
    this.#settings = settings;
    this.id = id;
    // While the span is disabled, `currentRequestId` reads it from here.
    this.#identity.requestId = id;
    this.#route = route ?? this.#route;
    this.span.record(fields);
    return this;
  }

  /** Suppresses the request's events, because a `traceRequests` ignores it. */
  ignore(): void {
    this.#isIgnored = true;
  }

  /** Records the pattern of the route that matched. */
  routed(route: string | undefined): void {
    if (route === undefined || route === this.#route) return;
    this.#route = route;
    this.span.record({ route });
  }

  /**
   * Records an error that the framework will handle. The response's status then decides whether the request
   * failed.
   */
  caught(error: unknown): void {
    if (this.#isExpected(error)) return;
    // Express shows an error to each of its layers in turn.
    if (this.ended && error !== this.#thrown?.error) {
      this.#thrown = { error };
      const level = this.#aborted && isCausedByClient(error) ? Level.DEBUG : Level.ERROR;
      this.#log(level, "request failed after its span closed", { error: this.#safe(error) });
    } else {
      this.#thrown ??= { error };
    }
  }

  /**
   * Like `caught`, for what Express passes to `next`. Some programs send the body of a response to a last middleware
   * that way, so anything but an error counts only if the response is a 5xx.
   */
  passed(value: unknown): void {
    if (isError(value)) this.caught(value);
    else if (!this.#isExpected(value)) this.#passed ??= value;
  }

  /** The response has been sent. An error that led to a redirect or a 4xx counts as handled. */
  complete(status: number | undefined): void {
    const failed = status !== undefined && (status >= 500 || (status < 300 && this.#thrown !== undefined));
    if (failed) this.#endFailed(status, this.#thrown?.error ?? this.#passedError());
    else this.#end(this.#settings.level, "request completed", status, undefined);
  }

  /**
   * The connection closed before the response was complete. `status` is present if the headers had been sent.
   */
  abort(status: number | undefined): void {
    if (this.ended) return;
    this.#aborted = true;
    // A health check that the caller gave up on before any answer has hung.
    if (status === undefined) this.#endQuiet();
    const thrown = this.#thrown;
    const failed = (status ?? 0) >= 500 || (thrown !== undefined && !isCausedByClient(thrown.error));
    if (failed) this.#endFailed(status, thrown?.error);
    else this.#end(this.#settings.level, "request aborted", status, undefined);
  }

  /**
   * An error escaped the handler or interrupted the body. Logs at once, because the process may be about to
   * crash.
   */
  fail(error: unknown, status?: number): void {
    this.caught(error);
    if (this.#isExpected(error)) this.complete(status ?? statusAskedBy(error));
    else this.#endFailed(status, error);
  }

  #isExpected(thrown: unknown): boolean {
    return statusAskedBy(thrown) !== undefined || Boolean(this.#settings.isExpected?.(thrown));
  }

  #passedError(): unknown {
    const safe = this.#safe(this.#passed);
    return safe === this.#passed ? attempt(() => errorParts(safe)) : this.#passed;
  }

  #safe(thrown: unknown): unknown {
    return withoutCallTokens(safeError(thrown, this.span.enabled ? this.span : null));
  }

  #endFailed(status: number | undefined, thrown: unknown): void {
    if (this.ended) return;
    const error = this.#safe(thrown);
    // If the original goes on to crash the process, that line finds the request through its span trace.
    if (error !== thrown) setSpanTrace(thrown, this.span);
    this.span.fail(error ?? (status === undefined ? undefined : `HTTP ${status}`));
    this.#end(Level.ERROR, "request failed", status, error);
  }

  #end(level: Level, message: string, status: number | undefined, error: unknown): void {
    if (this.ended) return;
    this.ended = true;
    const aborted = this.#aborted;
    const durationMs = millisecondsSince(this.#start);
    // Log before recording, so that the line does not repeat these fields and can reuse the span's encoded
    // ones.
    this.#log(level, message, { status, durationMs, aborted, error });
    this.span.record(aborted ? { status, durationMs, aborted } : { status, durationMs });
    this.span.end();
    // It may have started a timer or a connection that lives on.
    this.#endQuiet();
  }

  #endQuiet(): void {
    if (this.#identity.isQuiet) this.#identity.isQuiet = false;
  }

  #log(level: Level, message: string, fields: object | undefined): void {
    if (this.#isIgnored) return;
    const { events } = this.#settings;
    if (this.span.enabled && currentDispatch() === this.#dispatch) {
      events.event(level, message, fields, { parent: this.span, identifiedBy: IDENTIFIED_BY });
      return;
    }
    // The event must identify the request itself. Either a filter such as `warn` disabled the span, or
    // `init()` has since installed a subscriber that never saw it open.
    const { method, path } = this.#identity;
    const all = {
      method,
      path,
      route: this.#route,
      requestId: this.id,
      ...this.lateFields?.read(),
      ...fields,
    };
    if (this.span.enabled) events.event(level, message, all, { parent: this.span });
    else this.run(() => events.event(level, message, all, { parent: null }));
  }
}

/** Runs `fn` in the request's span or, for an ignored request, outside every span. */
export function runInRequest<T>(traced: TracedRequest | undefined, fn: () => T): T {
  return traced === undefined ? outsideRequests(fn) : traced.run(fn);
}
