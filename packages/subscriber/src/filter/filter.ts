import {
  type Event,
  Interest,
  type Kind,
  type LevelFilter,
  type Metadata,
  type Needs,
  type Span,
} from "@trace/core";
import type { FilterContext } from "../layer/context.ts";

/**
 * Chooses which events and spans are logged. Added to a registry, it applies to every layer. Given to
 * {@link Layered.withFilter}, it applies to that layer only. A missing member allows everything.
 */
export interface Filter {
  /** `{ location: true }` if it reads the `location` of events or spans, which is otherwise not captured. */
  readonly needs?: Pick<Needs, "location"> | undefined;
  /**
   * Set this if it looks at the spans around a call. Spans that it allows are then opened even if no layer wants
   * them.
   * @default false
   */
  readonly readsSpans?: boolean | undefined;
  /**
   * The level that it gives to what happens inside a span because of that span or its ancestors, whatever it allows
   * elsewhere. Leave it out if it singles out no span. `@trace/auto` turns the program's own loggers up to this level.
   */
  readonly spanLevel?: ((span: Span) => LevelFilter) | undefined;
  /** The most verbose level that it could allow for a target. Cached. */
  maxLevelHint?(target: string): LevelFilter | undefined;
  /** Whether to allow calls from a callsite. The answer is cached. Without one, `enabled` is asked on each call. */
  registerCallsite?(metadata: Metadata): Interest | undefined;
  /**
   * Whether to allow a call, before its values are known. `parent` is the call's parent span, even one that `ctx`
   * hides.
   */
  enabled?(metadata: Metadata, ctx: FilterContext, parent: Span | undefined): boolean;
  /** Whether to allow an event, given its values. */
  eventEnabled?(event: Event, ctx: FilterContext): boolean;
  /**
   * Whether to show a span, given its values. A refused span is hidden from layers, but is still the `parent` of
   * what is inside it.
   */
  spanEnabled?(span: Span, ctx: FilterContext): boolean;
  /** Called before the layers behind it are flushed. */
  flush?(): void | Promise<void>;
}

/** A filter, a level, or the text of an {@link EnvFilter} such as `"warn"` or `"info,db=debug"`. */
export type FilterLike = Filter | LevelFilter | string;

/** A filter's interest in a callsite, from both its `maxLevelHint` and its `registerCallsite`. */
export function interestOf(filter: Filter, metadata: Metadata): Interest {
  if (metadata.level > (filter.maxLevelHint?.(metadata.target) ?? metadata.level)) return Interest.NEVER;
  return filter.registerCallsite?.(metadata) ?? (filter.enabled ? Interest.SOMETIMES : Interest.ALWAYS);
}

/** Whether a filter looks at the values of this kind of callsite. */
export function readsValues(filter: Filter, kind: Kind): boolean {
  return (kind === "event" ? filter.eventEnabled : filter.spanEnabled) !== undefined;
}

/** A filter's answer once the values are known. */
export function allowsValues(filter: Filter, subject: Event | Span, ctx: FilterContext): boolean {
  if (!readsValues(filter, subject.metadata.kind)) return true;
  return Boolean(
    subject.metadata.kind === "event"
      ? filter.eventEnabled?.(subject as Event, ctx)
      : filter.spanEnabled?.(subject as Span, ctx),
  );
}

/** The most verbose {@link Filter.spanLevel} of some filters, if any has one. */
export function spanLevelOf(filters: readonly (Filter | undefined)[]): Filter["spanLevel"] {
  const levels = filters.flatMap((filter) => filter?.spanLevel?.bind(filter) ?? []);
  if (levels.length <= 1) return levels[0];
  return (span) => Math.max(...levels.map((level) => level(span))) as LevelFilter;
}
