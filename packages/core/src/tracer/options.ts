import type { LevelLike } from "../contract/level.ts";
import type { Location } from "../contract/location.ts";
import type { Kind } from "../contract/metadata.ts";
import type { Span } from "../contract/span.ts";

/** The options of a log call, which come after its fields. */
export interface EventOptions {
  /** The callsite's name, in place of `"event"` or the span's first argument. */
  readonly name?: string | undefined;
  /** A target in place of the tracer's own. */
  readonly target?: string | undefined;
  /** A parent in place of the current span, or `null` for none. */
  readonly parent?: Span | null | undefined;
  /** The call's place in the source, as the build plugin supplies it, or `null` if it has none. */
  readonly location?: Location | null | undefined;
  /**
   * The span fields that an event makes no sense without, such as `["requestId"]`. A layer whose filter hides the
   * span that has one gets it as a field of the event.
   */
  readonly identifiedBy?: readonly string[] | undefined;
}

/** The options of a span. */
export interface SpanOptions extends Omit<EventOptions, "identifiedBy"> {
  /** @default "info" */
  readonly level?: LevelLike | undefined;
}

/** Describes the call that {@link Tracer.enabled} asks about. */
export interface EnabledOptions extends Omit<EventOptions, "location" | "identifiedBy"> {
  /**
   * The names of its fields, or an object that has them. With `"any"`, only the level is checked against the
   * target's maximum.
   */
  readonly fields?: readonly string[] | object | "any" | undefined;
  /** @default "event" */
  readonly kind?: Kind | undefined;
}
