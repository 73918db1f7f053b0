import type { Event, Span } from "@trace/core";

/** A layer's window on the spans. It shows only those that the layer's filters let through. */
export interface Context {
  /** The innermost span around the running code. In `enabled`, the innermost around the call in question. */
  lookupCurrent(): Span | undefined;
  /** The spans that an event is in, or a span and its ancestors, root first. */
  scope(subject: Event | Span): Span[];
  /** The innermost span around an event or span. */
  parent(subject: Event | Span): Span | undefined;
  /** Whether this layer may see a span. */
  sees(span: Span): boolean;
}

/** The context of a filter. */
export interface FilterContext extends Context {
  /** Hands an event from `createEvent` to the layers behind this filter, without asking the filter. */
  emit(event: Event): void;
}
