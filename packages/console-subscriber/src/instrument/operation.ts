import { type Description, encodeDescription } from "../feed/description.ts";
import type { OpenFeed } from "../feed/feed.ts";
import { Entry, Gauge, Message, OperationEntry } from "../feed/layout.ts";
import { now } from "../feed/time.ts";

/** Keeps the record of one async operation. Each call of its callback is a poll. */
export class Operation {
  readonly id: number;
  /** Node's object for it, until it ends. */
  subject: object | undefined;
  readonly #feed: OpenFeed;
  readonly #at: number;

  constructor(feed: OpenFeed, at: number, id: number, subject: object) {
    this.id = id;
    this.subject = subject;
    this.#feed = feed;
    this.#at = at;
  }

  get(entry: number): number {
    return this.#feed.operations.numbers[this.#at + entry] as number;
  }

  set(entry: number, value: number): void {
    if (this.subject !== undefined) this.#feed.operations.numbers[this.#at + entry] = value;
  }

  describe(description: Description | undefined): void {
    this.#feed.operations.publish(this.#at, this.id, description ? encodeDescription(description) : "");
  }

  startPoll(): void {
    const time = now();
    const polls = this.get(Entry.POLLS);
    if (polls === 0) this.set(Entry.FIRST_POLL, time);
    this.set(Entry.POLL_STARTED, time);
    this.set(Entry.POLLS, polls + 1);
  }

  endPoll(): void {
    const time = now();
    this.set(Entry.POLL_ENDED, time);
    this.set(Entry.BUSY, this.get(Entry.BUSY) + time - this.get(Entry.POLL_STARTED));
  }

  end(): void {
    if (this.subject === undefined) return;
    const { operations, queue, gauges } = this.#feed;
    const isResource = this.get(OperationEntry.RESOURCE) === this.id;
    this.set(Entry.ENDED, now());
    this.subject = undefined;
    if (!operations.retire(this.#at, queue, Message.OPERATION_ENDED)) countDropped(gauges, isResource);
  }
}

export function countDropped(gauges: Float64Array, isResource: boolean): void {
  (gauges[Gauge.DROPPED_OPERATIONS] as number)++;
  if (isResource) (gauges[Gauge.DROPPED_RESOURCES] as number)++;
}
