import { MAX_MESSAGE_BYTES, type Update } from "@trace/console-api";
import { Gauge, OperationEntry } from "../feed/layout.ts";
import type { Collector } from "./collector.ts";
import { encodeUpdate } from "./encode.ts";
import type { Moment } from "./stats.ts";
import { type Entity, isRunning } from "./store.ts";
import { type Change, type Dropped, UpdateBuilder } from "./update.ts";

/** A stream to one client. */
export interface Sink<T> {
  /** True while the client has yet to read much of what it was sent. */
  isBehind(): boolean;
  send(message: T): void;
  end(): void;
}

/** No record, with its fields and metadata, encodes to this many bytes. */
const MAX_CHANGE_BYTES = 8192;
/** Leaves room for records that differ in size, so that a part seldom has to be split again. */
const PART_BYTES = MAX_MESSAGE_BYTES * 0.8;

/** One client of the updates, and how much it has been told. One that falls behind is simply told later. */
export class Watcher {
  readonly sink: Sink<Update>;
  /** The last revision that it has. */
  seen = 0;
  #targets: ReadonlyMap<string, number> = new Map();
  /** The dropped counts that it has, less what was forgotten before it could be told. */
  readonly #reported: [number, number, number] = [0, 0, 0];

  constructor(sink: Sink<Update>) {
    this.sink = sink;
  }

  /** Sends all that has changed since last time: at first, everything. What matters most goes first. */
  update({ tasks, operations, feed, revision }: Collector, moment: Moment): void {
    const live = this.#changes("task", tasks.live);
    const changes = [
      ...live.filter(({ row }) => isRunning(row)),
      ...live.filter(({ row }) => !isRunning(row)),
      ...this.#changes("operation", operations.live),
      ...this.#changes("task", tasks.ended),
      ...this.#changes("operation", operations.ended),
    ];
    const take = (gauge: 0 | 1 | 2): number => {
      const fresh = (feed.gauges[gauge] as number) - this.#reported[gauge];
      this.#reported[gauge] += fresh;
      return fresh;
    };
    this.seen = revision;
    this.#send(changes, moment, [
      take(Gauge.DROPPED_TASKS),
      take(Gauge.DROPPED_RESOURCES),
      take(Gauge.DROPPED_OPERATIONS),
    ]);
  }

  /** Counts something as dropped that was forgotten before this client heard of it. */
  miss(kind: Change["kind"], { id, row }: Entity): void {
    this.#reported[kind === "task" ? Gauge.DROPPED_TASKS : Gauge.DROPPED_OPERATIONS]--;
    const isResource = kind === "operation" && row.numbers[OperationEntry.RESOURCE] === id;
    if (isResource) this.#reported[Gauge.DROPPED_RESOURCES]--;
  }

  #changes(kind: Change["kind"], entities: ReadonlyMap<number, Entity>): Change[] {
    const changes: Change[] = [];
    for (const { row, changedIn, describedIn } of entities.values()) {
      if (changedIn > this.seen) changes.push({ kind, row, isNew: describedIn > this.seen });
    }
    return changes;
  }

  /** Sends one update, or several if a client would refuse it for its size. */
  #send(changes: readonly Change[], moment: Moment, dropped: Dropped): void {
    const builder = new UpdateBuilder(moment, this.#targets, dropped);
    const update = builder.build(changes);
    const surelyFits = changes.length * MAX_CHANGE_BYTES < MAX_MESSAGE_BYTES;
    const bytes = surelyFits ? 0 : encodeUpdate(update).length;
    if (bytes <= MAX_MESSAGE_BYTES) {
      this.#targets = builder.targets;
      this.sink.send(update);
      return;
    }
    const length = Math.floor((changes.length * PART_BYTES) / bytes);
    for (let start = 0; start < changes.length; start += length) {
      this.#send(changes.slice(start, start + length), moment, start === 0 ? dropped : [0, 0, 0]);
    }
  }
}
