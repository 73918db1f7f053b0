import { inspect } from "node:util";
import { type Event, Level, type Span, type Subscriber } from "@trace/core";

/** The target of the spans that stand for requests. */
export const REQUESTS = "contract";

/** The mark of the request that `span` is in. */
export function requestOf(span: Span | undefined): unknown {
  if (span === undefined) return undefined;
  return span.metadata.target === REQUESTS ? span.fields.mark : requestOf(span.parent);
}

/** Everything that `value` could show in a log. */
export function textOf(value: unknown): string {
  return inspect(value, { depth: 8, maxStringLength: null, breakLength: Infinity });
}

/** Keeps all that is logged. Below `level` it enables only the requests' spans. */
export class Recorder implements Subscriber {
  /** The instrumentation's spans, each with the number of times that it closed. */
  readonly spans = new Map<Span, number>();
  readonly events: Event[] = [];
  readonly mistakes: unknown[] = [];
  readonly #level: Level;

  constructor(level: Level) {
    this.#level = level;
  }

  get warnings(): Event[] {
    return this.events.filter(
      ({ metadata, message }) => metadata.level <= Level.WARN && !message?.startsWith("slow"),
    );
  }

  maxLevelHint(target: string): Level {
    return target === REQUESTS ? Level.TRACE : this.#level;
  }

  onEvent(event: Event): void {
    this.events.push(event);
  }

  onNewSpan(span: Span): void {
    if (span.metadata.target !== REQUESTS) this.spans.set(span, 0);
  }

  onClose(span: Span): void {
    const closings = this.spans.get(span);
    if (closings !== undefined) this.spans.set(span, closings + 1);
  }

  onError(error: unknown): void {
    this.mistakes.push(error);
  }
}
