import type { Dispatch } from "../dispatch/dispatch.ts";
import type { FieldsInput } from "../field/fields.ts";
import type { LevelLike } from "../level.ts";
import type { Span } from "../span/span.ts";
import type { Instrument } from "./instrument.ts";
import type { EnabledOptions, EventOptions, SpanOptions } from "./options.ts";

/** Emits an event. It never throws, and may be passed around without its tracer. */
export type LogMethod = (message: string, fields?: FieldsInput, options?: EventOptions) => void;

/** Emits the events and spans of one target. */
export interface Tracer {
  /** The part of the program that this tracer speaks for. */
  readonly target: string;

  /** Something failed. */
  readonly error: LogMethod;
  /** Something is wrong, and the program copes. */
  readonly warn: LogMethod;
  /** What an operator wants to see. */
  readonly info: LogMethod;
  /** What a developer wants to see. */
  readonly debug: LogMethod;
  /** Every step. */
  readonly trace: LogMethod;
  /** Emits an event at a level that is chosen at run time. */
  event(level: LevelLike, message: string, fields?: FieldsInput, options?: EventOptions): void;

  /** Whether such a call, made here and now, would reach a layer. Filters on values are not asked. */
  enabled(level: LevelLike, options?: EnabledOptions): boolean;

  /** A tracer that adds `fields` to each of its events and spans. A call's own fields win. */
  child(fields: FieldsInput): Tracer;

  /** Opens a span to manage by hand: `run` code in it, and `end` it. */
  span(name: string, fields?: FieldsInput, options?: SpanOptions): Span;

  /** Runs `fn` in a new span, which closes when the result settles. Returns or throws what `fn` did. */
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

/** The options of `tracer`. */
export interface TracerOptions {
  /** Send everything here, whatever the defaults are. */
  readonly dispatch?: Dispatch | undefined;
}
