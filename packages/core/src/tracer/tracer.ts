import type { FieldsInput } from "../contract/fields.ts";
import type { LevelLike } from "../contract/level.ts";
import type { Span } from "../contract/span.ts";
import type { Dispatch } from "../dispatch/dispatch.ts";
import type { Instrument } from "./instrument.ts";
import type { EnabledOptions, EventOptions, SpanOptions } from "./options.ts";

/** Emits an event. It never throws, and may be passed around without its tracer. */
export type LogMethod = (message: string, fields?: FieldsInput, options?: EventOptions) => void;

/**
 * Accepts an argument whose type is `unknown`, as in a `catch`, or an error. It accepts nothing else.
 *
 * The `any` is deliberate. While `T` is not known yet, TypeScript ignores an `any` branch and treats this type as
 * `never`. So a hand-written tracer sees the plain parameters of `LogMethod`. `Extract` is there to infer `T`.
 */
// biome-ignore lint/suspicious/noExplicitAny: see above
type Thrown<T> = unknown extends T ? any : T extends Error ? any : Extract<T, never>;

/**
 * A {@link LogMethod} that also takes whatever was thrown, in place of the fields or after them.
 *
 * @example
 * catch (error) {
 *   log.error("payment failed", error);
 *   log.error("payment failed", { order }, error);
 * }
 */
export type LogThrown = <Fields, Last>(
  message: string,
  fields?: FieldsInput | Thrown<Fields>,
  options?: EventOptions | Thrown<Last>,
) => void;

/** Emits the events and spans of one target. */
export interface Tracer {
  /** The name of the part of the program that this tracer logs for, such as `shop::orders`. */
  readonly target: string;
  /** The dispatch from its options, if any. */
  readonly dispatch?: Dispatch | undefined;

  /** Logs at the error level: something failed. */
  readonly error: LogThrown;
  /** Logs at the warn level: something is wrong, but the program can go on. */
  readonly warn: LogThrown;
  /** Logs at the info level: normal activity that an operator wants to see. */
  readonly info: LogThrown;
  /** Logs at the debug level: detail for a developer. */
  readonly debug: LogThrown;
  /** Logs at the trace level: the finest detail. */
  readonly trace: LogThrown;
  /** Emits an event at a level that is chosen at run time. */
  event<Fields, Last>(
    level: LevelLike,
    message: string,
    fields?: FieldsInput | Thrown<Fields>,
    options?: EventOptions | Thrown<Last>,
  ): void;

  /** Whether a call at this level would be logged here and now. Filters that look at values are not asked. */
  enabled(level: LevelLike, options?: EnabledOptions): boolean;

  /** A tracer that adds `fields` to each of its events and spans. A call's own fields win. */
  child(fields: FieldsInput): Tracer;

  /** Opens a span that you manage yourself, with {@link Span.run} and {@link Span.end}. */
  span(name: string, fields?: FieldsInput, options?: SpanOptions): Span;

  /**
   * Runs `fn` in a new span, which closes when the result settles. Returns or throws what `fn` did.
   *
   * If nobody will await the result, declare `fn` as `async`. The promise of any other function counts as handled, so
   * its rejection fails the span but is not reported as unhandled.
   */
  inSpan<T>(name: string, fn: (span: Span) => T): T;
  inSpan<T>(name: string, fields: FieldsInput | undefined, fn: (span: Span) => T): T;
  inSpan<T>(
    name: string,
    fields: FieldsInput | undefined,
    options: SpanOptions | undefined,
    fn: (span: Span) => T,
  ): T;

  /**
   * Wraps a sync, async or generator function, or decorates a method, so that each call has a span.
   *
   * @example
   * const charge = log.instrument(chargeCard, { fields: (order) => ({ order: order.id }), error: true });
   */
  readonly instrument: Instrument;
}

/** The options of {@link tracer}. */
export interface TracerOptions {
  /** Send this tracer's events and spans here, in place of the default subscriber. */
  readonly dispatch?: Dispatch | undefined;
}
