import { Dispatch, Extension, Interest, LevelFilter, type Span, type Subscriber } from "@trace/core";
import type { SpanTasks } from "./spans.ts";

/** The verdict on a span that only the debugger wants. */
const OURS_ALONE = {};

/** Puts the debugger around a program's subscriber, which is told of exactly what it would be without it. */
export function wrapSubscriber(inner: Subscriber, spans: SpanTasks): Subscriber {
  const dispatch = Dispatch.of(inner);
  const hidden = new Extension<true>();
  const shown = (span: Span): Subscriber | undefined => (hidden.get(span) ? undefined : inner);
  /** The program's subscriber does not know hidden spans, so it is told of the nearest open span that it does. */
  const resumedIn = (span: Span | undefined): Span | undefined =>
    span && (hidden.get(span) || span.ended ? resumedIn(span.parent) : span);

  const outer: Subscriber = {
    logsEvents: inner.logsEvents,
    get needs() {
      return inner.needs;
    },
    get spanLevel() {
      return inner.spanLevel;
    },
    maxLevelHint: () => LevelFilter.TRACE,
    registerCallsite(metadata) {
      if (spans.registerCallsite(metadata) !== Interest.NEVER) return Interest.SOMETIMES;
      const tooVerbose = metadata.level > dispatch.maxLevel(metadata.target);
      return tooVerbose ? Interest.NEVER : inner.registerCallsite?.(metadata);
    },
    enabled: (metadata, parent) =>
      dispatch.enabled(metadata, parent) || (spans.wants(metadata, parent) && OURS_ALONE),
    eventEnabled: (event) => inner.eventEnabled?.(event) !== false,
    onNewSpan(span, verdict) {
      if (verdict === OURS_ALONE) hidden.set(span, true);
      spans.onNewSpan(span);
      shown(span)?.onNewSpan?.(span, verdict);
    },
    onRecord(span, fields) {
      spans.onRecord(span);
      shown(span)?.onRecord?.(span, fields);
    },
    onFollowsFrom: (span, follows) => shown(follows) && shown(span)?.onFollowsFrom?.(span, follows),
    onEnter(span, resumed) {
      if (!resumed) spans.onEnter(span);
      const seen = resumed ? resumedIn(span) : span;
      if (seen) shown(seen)?.onEnter?.(seen, resumed);
    },
    onExit(span, resumed) {
      if (!resumed) spans.onExit(span);
      const seen = resumed ? resumedIn(span) : span;
      if (seen) shown(seen)?.onExit?.(seen, resumed);
    },
    onClose(span) {
      spans.onClose(span);
      shown(span)?.onClose?.(span);
    },
    flush: () => inner.flush?.(),
  };
  // Core acts on whether these exist.
  if (inner.onEvent) outer.onEvent = inner.onEvent.bind(inner);
  if (inner.mapValues) outer.mapValues = inner.mapValues.bind(inner);
  if (inner.onError) outer.onError = inner.onError.bind(inner);
  return outer;
}
