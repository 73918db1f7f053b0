import { currentSpan, type Event, type Span } from "@trace/core";
import type { FilterContext } from "../layer/context.ts";

/** What a view asks of the pipeline that it belongs to. */
export interface Viewed {
  shows(view: View, span: Span): boolean;
  emit(view: View, event: Event): void;
}

/** The context of the layers behind one filter. It outlives reloads, and so also names that place in the stack. */
export class View implements FilterContext {
  readonly #pipeline: Viewed;
  readonly #place: View;
  /** For the context of one call: that call's parent, boxed. */
  readonly #call: { readonly parent: Span | undefined } | undefined;
  #children: WeakMap<object, View> | undefined;

  constructor(pipeline: Viewed, place?: View, call?: { readonly parent: Span | undefined }) {
    this.#pipeline = pipeline;
    this.#place = place ?? this;
    this.#call = call;
  }

  /** The view behind a filtered layer that stands in this one. */
  child(filtered: object): View {
    this.#children ??= new WeakMap();
    const child = this.#children.get(filtered) ?? new View(this.#pipeline);
    this.#children.set(filtered, child);
    return child;
  }

  /** This view as a gate gets it: the current span is the parent of the call in question. */
  forCall(parent: Span | undefined): View {
    return parent === currentSpan() ? this : new View(this.#pipeline, this, { parent });
  }

  /** `span` if this view shows it, else the nearest of its ancestors that it shows. */
  nearest(span: Span | undefined): Span | undefined {
    let found = span;
    while (found !== undefined && !this.sees(found)) found = found.parent;
    return found;
  }

  sees(span: Span): boolean {
    return this.#pipeline.shows(this.#place, span);
  }

  lookupCurrent(): Span | undefined {
    return this.nearest(this.#call ? this.#call.parent : currentSpan());
  }

  parent(subject: Event | Span): Span | undefined {
    return this.nearest(subject.parent);
  }

  scope(subject: Event | Span): Span[] {
    const spans: Span[] = [];
    const innermost = subject.metadata.kind === "span" ? (subject as Span) : subject.parent;
    for (let span = this.nearest(innermost); span !== undefined; span = this.parent(span)) spans.push(span);
    return spans.reverse();
  }

  emit(event: Event): void {
    this.#pipeline.emit(this.#place, event);
  }
}
