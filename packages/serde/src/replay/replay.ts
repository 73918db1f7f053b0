import { clock, currentDispatch, type Dispatch, type Fields, reportError, type Span } from "@trace/core";
import type { Checked } from "../record/check.ts";
import { Refusal } from "../record/error.ts";
import type { CallsiteRecord, EventRecord, SpanRecord, Times, TraceRecord } from "../record/record.ts";
import { Revival } from "../value/revival.ts";
import { type Site, Sites } from "./sites.ts";
import { type Replayed, Spans, type Timeline } from "./spans.ts";
import { keyOf } from "./table.ts";

/** A span or event that had no parent where it was recorded. */
export interface ReplayedRoot {
  /** The `source` of its record. */
  readonly source: string;
  readonly target: string;
  /** The span's name. An event is named `"event"` unless its options named it. */
  readonly name: string;
  readonly fields: Fields;
}

export interface ReplaySettings {
  /** Without one, each call goes to the default of the moment. */
  readonly dispatch: Dispatch | undefined;
  readonly adopt: (root: ReplayedRoot) => Span | undefined;
  readonly maxOpenSpans: number;
}

/** A recorded call, as it is to be made here. */
interface Prepared {
  readonly site: Site;
  readonly fields: Fields;
  readonly above: Replayed | undefined;
  readonly parent: Span | null;
  readonly timeline: Timeline;
}

/** Makes the calls that checked records describe, through the same gates as any other call. */
export class Replay {
  readonly #settings: ReplaySettings;
  readonly #sites: Sites;
  readonly #spans: Spans;

  constructor(settings: ReplaySettings) {
    this.#settings = settings;
    this.#sites = new Sites(settings.dispatch);
    this.#spans = new Spans(settings.maxOpenSpans, (idle) => {
      const problem = `over ${settings.maxOpenSpans} replayed spans are open, so the idlest was closed`;
      reportError(new Refusal("limit", `${problem}; raise maxOpenSpans`), idle.dispatch?.subscriber);
      this.#close(idle, idle.timeline.latest);
    });
  }

  take({ record, size }: Checked): void {
    if (record.type === "callsite") this.#sites.add(record, size);
    else if (record.type === "event") this.#event(record);
    else if (record.type !== "span") this.#change(record);
    else if (record.restated) this.#spans.describe(record, size);
    else this.#open(record, size);
  }

  end(source: string | undefined, error: unknown): void {
    for (const replayed of this.#spans.open(source)) {
      if (error !== undefined) replayed.span.fail(error);
      this.#close(replayed, replayed.timeline.latest);
    }
  }

  #event(record: EventRecord): void {
    const { site, fields, parent, timeline } = this.#prepare(record);
    const options = { name: site.name, parent, location: record.location ?? null };
    at(timeline, record, () => site.log.event(record.level, record.message, fields, options));
  }

  #open(record: SpanRecord, size: number): void {
    const { source, id, level, duration } = record;
    // The same recording, played again.
    const earlier = this.#spans.find(source, id);
    if (earlier !== undefined) this.#close(earlier, earlier.timeline.latest);

    const { site, fields, above, parent, timeline } = this.#prepare(record);
    const options = { level, parent, location: record.location ?? null };
    const span = at(timeline, record, () => site.log.span(site.name, fields, options));
    const visible = span.enabled ? span : above?.visible;
    const dispatch = this.#settings.dispatch ?? currentDispatch();
    const replayed = { key: keyOf(source, id), source, span, dispatch, visible, timeline, size };
    if (duration === undefined) this.#spans.keep(replayed, true);
    else this.#close(replayed, { time: record.time + duration, monotonic: record.monotonic + duration });
  }

  #change(record: Exclude<TraceRecord, CallsiteRecord | EventRecord | SpanRecord>): void {
    const replayed = this.#need(record.source, record.id);
    if (replayed === undefined || replayed.span.ended) return;
    const { span, dispatch, timeline, source } = replayed;
    if (record.type === "close") {
      if (record.failure !== undefined) span.fail(this.#revival(source).value(record.failure));
      this.#close(replayed, record);
    } else if (record.type === "record") {
      const fields = this.#revival(source).fields(record.fields);
      at(timeline, record, () => span.record(fields));
      this.#spans.reweigh(replayed, record.fields);
    } else if (record.type === "follows") {
      const other = this.#need(source, record.follows)?.span;
      at(timeline, record, () => span.followsFrom(other));
    } else if (!record.resumed) {
      at(timeline, record, () => dispatch?.[record.type](span));
    } else if (replayed.visible !== undefined && dispatch?.needs.resumptions) {
      const { visible } = replayed;
      at(timeline, record, () => dispatch[record.type](visible, true));
    }
  }

  #close(replayed: Replayed, times: Times): void {
    this.#spans.keep(replayed, false);
    at(replayed.timeline, times, () => replayed.span.end());
  }

  #prepare(record: EventRecord | SpanRecord): Prepared {
    const { source, time, monotonic } = record;
    const site = this.#sites.of(record);
    const above = record.parent === undefined ? undefined : this.#need(source, record.parent);
    const given = this.#revival(source, "restated" in record).fields(record.fields);
    const fields = { ...site.declared, ...given };
    if (above !== undefined) return { site, fields, above, parent: above.span, timeline: above.timeline };

    const parent = this.#settings.adopt({ source, target: site.log.target, name: site.name, fields: given });
    // The wall clock is the only one that both sides share.
    const shift = parent?.enabled ? time - monotonic - (Date.now() - performance.now()) : 0;
    return { site, fields, above, parent: parent ?? null, timeline: { shift, latest: { time, monotonic } } };
  }

  /** A span that a record refers to, opened now if this reader has only its description. */
  #need(source: string, id: number): Replayed | undefined {
    const known = this.#spans.find(source, id);
    if (known !== undefined) return known;
    for (const { record, size } of this.#spans.takeDescribed(source, id)) this.#open(record, size);
    return this.#spans.find(source, id);
  }

  /** The errors in a description open no span, so that descriptions cannot open one another without end. */
  #revival(source: string, restated = false): Revival {
    return new Revival((id) => (restated ? undefined : this.#need(source, id)?.visible));
  }
}

function at<T>(timeline: Timeline, { time, monotonic }: Times, fn: () => T): T {
  if (monotonic > timeline.latest.monotonic) timeline.latest = { time, monotonic };
  return clock.at({ wall: time, monotonic: monotonic + timeline.shift }, fn);
}
