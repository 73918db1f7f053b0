import type { Fields } from "./fields.ts";
import type { Location } from "./location.ts";
import type { Metadata } from "./metadata.ts";
import type { Span } from "./span.ts";

/**
 * Something that happened at one moment: one log call. Its fields were read when the call was made, so a layer may
 * keep it for later.
 */
export interface Event {
  readonly metadata: Metadata;
  readonly message: string;
  /** The fields that have a value. This is a getter, so a spread of the event does not copy it. */
  readonly fields: Fields;
  /** The values in the order of `metadata.fields`. This is faster than `fields`, which builds an object. */
  readonly values: readonly unknown[];
  /**
   * The span that it happened in, even one that a layer's filter hides. Use `ctx.parent(event)` to respect the
   * filter.
   */
  readonly parent: Span | undefined;
  /** Whether the call gave a `parent` option, instead of taking the current span. */
  readonly explicitParent: boolean;
  /** Milliseconds since the Unix epoch. */
  readonly time: number;
  /** Present when a layer needs locations, or the call gave one. */
  readonly location: Location | undefined;
  /** The call's option of this name. A registry applies it before a layer gets the event. */
  readonly identifiedBy?: readonly string[] | undefined;
}
