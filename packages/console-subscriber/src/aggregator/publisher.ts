import { type State, type TaskDetails, Temporality, toTimestamp, type Update } from "@trace/console-api";
import type { Feed } from "../feed/feed.ts";
import { Entry, TaskEntry } from "../feed/layout.ts";
import type { AggregatorSettings } from "../options.ts";
import { Collector } from "./collector.ts";
import { record, Samples } from "./samples.ts";
import type { Moment } from "./stats.ts";
import { type Entity, isRunning } from "./store.ts";
import type { Change } from "./update.ts";
import { type Sink, Watcher } from "./watcher.ts";

/** Stops a stream's messages. */
export type Unwatch = () => void;

/** Keeps what a feed says, and tells each client. It has no clock of its own: see `tick` and `drain`. */
export class Publisher {
  readonly #collector: Collector;
  readonly #settings: AggregatorSettings;
  readonly #origin: number;
  readonly #watchers = new Set<Watcher>();
  readonly #states = new Set<Sink<State>>();
  /** The task that each stream of details is about. */
  readonly #details = new Map<Sink<TaskDetails>, number>();
  #paused = false;
  #endedSinceUpdate = 0;

  constructor(feed: Feed, settings: AggregatorSettings) {
    this.#collector = new Collector(feed, settings.histogramMax);
    this.#settings = settings;
    this.#origin = feed.offsets.wall;
  }

  watchUpdates(sink: Sink<Update>): Unwatch {
    const watcher = new Watcher(sink);
    this.#collector.collect();
    this.#purge();
    this.#update([watcher]);
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  watchState(sink: Sink<State>): Unwatch {
    this.#states.add(sink);
    this.#sendState([sink]);
    return () => this.#states.delete(sink);
  }

  /** Undefined if there is no such task. */
  watchTaskDetails(id: number, sink: Sink<TaskDetails>): Unwatch | undefined {
    this.#collector.collect();
    const task = this.#collector.tasks.get(id);
    if (task === undefined) return undefined;
    sink.send(this.#detailsOf(task));
    this.#details.set(sink, id);
    return () => this.#details.delete(sink);
  }

  setPaused(paused: boolean): void {
    this.#paused = paused;
    this.#sendState(this.#states);
  }

  /** Publishes what has changed. */
  tick(): void {
    this.#collector.collect();
    this.#update([...this.#watchers].filter((watcher) => this.#isReady(watcher)));
    this.#endedSinceUpdate = 0;
    this.#sendState(this.#states);
    if (!this.#paused) this.#sendDetails();
    this.#purge();
  }

  /** Makes room in the queue. It publishes only if more has ended than can be kept until the next tick. */
  drain(): void {
    this.#endedSinceUpdate += this.#collector.drain();
    const isWatched = this.#watchers.size > 0 && !this.#paused;
    if (isWatched && this.#endedSinceUpdate > this.#settings.maxRetained) this.tick();
    else this.#purge();
  }

  /** Resolves when the queue wants draining. */
  filled(): Promise<void> {
    return this.#collector.feed.queue.rung();
  }

  /** Ends every stream, and resolves `filled`. */
  close(): void {
    const updates = [...this.#watchers].map(({ sink }) => sink);
    for (const sink of [...updates, ...this.#states, ...this.#details.keys()]) sink.end();
    for (const streams of [this.#watchers, this.#states, this.#details]) streams.clear();
    this.#collector.feed.queue.ring();
  }

  #isReady(watcher: Watcher): boolean {
    return !this.#paused && !watcher.sink.isBehind();
  }

  #moment(): Moment {
    return { now: this.#collector.now(), origin: this.#origin };
  }

  #update(watchers: readonly Watcher[]): void {
    const moment = this.#moment();
    for (const watcher of watchers) watcher.update(this.#collector, moment);
    this.#collector.revision++;
  }

  #sendState(sinks: Iterable<Sink<State>>): void {
    const temporality = this.#paused ? Temporality.PAUSED : Temporality.LIVE;
    for (const sink of sinks) if (!sink.isBehind()) sink.send({ temporality });
  }

  #sendDetails(): void {
    for (const [sink, id] of this.#details) {
      const task = this.#collector.tasks.get(id);
      if (task === undefined) {
        this.#details.delete(sink);
        sink.end();
      } else if (!sink.isBehind()) sink.send(this.#detailsOf(task));
    }
  }

  #detailsOf({ id, row, samples }: Entity): TaskDetails {
    const histograms = (samples ?? new Samples(this.#settings.histogramMax)).copy();
    const { numbers } = row;
    if (numbers[Entry.FIRST_POLL] !== 0 && !isRunning(row)) {
      record(histograms, numbers[TaskEntry.POLL_BUSY] as number, numbers[TaskEntry.POLL_SCHEDULED] as number);
    }
    return {
      taskId: { id },
      now: toTimestamp(this.#collector.now(), this.#origin),
      histogram: histograms.busy.encode(),
      scheduledTimesHistogram: histograms.scheduled.encode(),
    };
  }

  #purge(): void {
    const { tasks, operations } = this.#collector;
    const endedBy = this.#collector.now() - this.#settings.retention;
    const { maxRetained } = this.#settings;
    tasks.purge(endedBy, maxRetained, (entity, crowded) => this.#mayForget("task", entity, crowded));
    operations.purge(endedBy, maxRetained, (entity, crowded) =>
      this.#mayForget("operation", entity, crowded),
    );
  }

  /** News waits for its clients. Only a crowd overrides that, and never for a client that thinks it alive. */
  #mayForget(kind: Change["kind"], entity: Entity, crowded: boolean): boolean {
    if (this.#watchers.size === 0) return true;
    const waiting = [...this.#watchers].filter(({ seen }) => seen < entity.changedIn);
    const needs = (watcher: Watcher): boolean => entity.addedIn <= watcher.seen || this.#isReady(watcher);
    if (waiting.length > 0 && (!crowded || waiting.some(needs))) return false;
    for (const watcher of waiting) watcher.miss(kind, entity);
    return true;
  }
}
