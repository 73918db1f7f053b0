import type { Dispatch, Span } from "@trace/core";
import type { SpanRecord, Times } from "../record/record.ts";
import { type RecordedObject, toPairs } from "../value/value.ts";
import { keyOf, type Sized, Table } from "./table.ts";

/** How many closed spans are remembered for the work that outlives them, and how many descriptions. */
const MAX_REMEMBERED = 1024;

/** The clock that a root span and all inside it are replayed on. */
export interface Timeline {
  /** Added to the source's steady clock, to compare with that of a parent from this thread. */
  readonly shift: number;
  /** The last that was heard of them. */
  latest: Times;
}

/** A source's span, opened here. */
export interface Replayed {
  readonly key: string;
  readonly source: string;
  readonly span: Span;
  readonly dispatch: Dispatch | undefined;
  /** The nearest of it and its replayed ancestors that this side's filters let through. */
  readonly visible: Span | undefined;
  readonly timeline: Timeline;
  size: number;
  /** The part of `size` that each field recorded after its opening takes. */
  recorded?: Map<string, number>;
}

/** A restated span that nothing has needed yet. Opening it unasked would show a closed span a second time. */
export interface Described extends Sized {
  readonly record: SpanRecord;
}

/** The spans that a replayer knows of, by source and id. */
export class Spans {
  readonly #open: Table<Replayed>;
  readonly #closed = new Table<Replayed>(MAX_REMEMBERED);
  readonly #described = new Table<Described>(MAX_REMEMBERED);

  constructor(maxOpen: number, evicted: (replayed: Replayed) => void) {
    this.#open = new Table(maxOpen, evicted);
  }

  find(source: string, id: number): Replayed | undefined {
    const key = keyOf(source, id);
    return this.#open.get(key) ?? this.#closed.get(key);
  }

  /** Notes a span that has opened or closed. */
  keep(replayed: Replayed, isOpen: boolean): void {
    (isOpen ? this.#closed : this.#open).delete(replayed.key);
    (isOpen ? this.#open : this.#closed).set(replayed.key, replayed);
  }

  /** Counts the fields that an open span has just been given, in place of those that they replace. */
  reweigh(replayed: Replayed, fields: RecordedObject): void {
    replayed.recorded ??= new Map();
    for (const [name, value] of toPairs(fields)) {
      if (!Object.hasOwn(replayed.span.fields, name)) continue;
      const size = name.length + JSON.stringify(value).length;
      replayed.size += size - (replayed.recorded.get(name) ?? 0);
      replayed.recorded.set(name, size);
    }
    if (replayed.span.enabled && !replayed.span.ended) this.keep(replayed, true);
  }

  describe(record: SpanRecord, size: number): void {
    const { source, id } = record;
    if (this.find(source, id) === undefined) this.#described.set(keyOf(source, id), { record, size });
  }

  /** Hands over the descriptions that must be opened to have that span, outermost first. */
  takeDescribed(source: string, id: number): Described[] {
    const chain: Described[] = [];
    for (let next: number | undefined = id; next !== undefined && this.find(source, next) === undefined; ) {
      const key = keyOf(source, next);
      const described = this.#described.get(key);
      if (described === undefined) break;
      this.#described.delete(key);
      chain.push(described);
      next = described.record.parent;
    }
    return chain.reverse();
  }

  /** The open spans of one source, or of all, the newest first. */
  open(source: string | undefined): Replayed[] {
    const open = this.#open.values().filter((replayed) => source === undefined || replayed.source === source);
    return open.sort((first, second) => second.span.id - first.span.id);
  }
}
