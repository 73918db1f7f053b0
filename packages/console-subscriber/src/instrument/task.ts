import { type Description, encodeDescription } from "../feed/description.ts";
import type { OpenFeed } from "../feed/feed.ts";
import { Entry, Gauge, Message, TaskEntry, UNKNOWN } from "../feed/layout.ts";

/** One callback from the event loop, with the microtasks and ticks that follow it. */
export interface Turn {
  number: number;
  /** The task whose timer or immediate this is, if it is one. */
  cause: Task | undefined;
  /** When that was due. */
  due: number;
  immediate: boolean;
}

/** What made a task. */
export type Origin = "spawn" | "span" | "request" | "outside";

/** Keeps one task's record. Promises and timers point here, so it holds nothing of the program's. */
export class Task {
  readonly id: number;
  readonly origin: Origin;
  ended = false;
  readonly #feed: OpenFeed;
  readonly #numbers: Float64Array;
  readonly #at: number;
  #lastTurn = -1;

  constructor(feed: OpenFeed, at: number, id: number, origin: Origin) {
    this.id = id;
    this.origin = origin;
    this.#feed = feed;
    this.#numbers = feed.tasks.numbers;
    this.#at = at;
  }

  describe(description: Description): void {
    if (!this.ended) this.#feed.tasks.publish(this.#at, this.id, encodeDescription(description));
  }

  /** The task's code starts to run. */
  resume(time: number, turn: Turn): void {
    if (this.#lastTurn !== turn.number) this.#startPoll(time, turn);
    this.#numbers[this.#at + TaskEntry.SLICE_STARTED] = time;
  }

  /** Other code starts to run, or none. */
  suspend(time: number): void {
    const slice = time - this.#get(TaskEntry.SLICE_STARTED);
    this.#set(Entry.POLL_ENDED, time);
    this.#set(TaskEntry.SLICE_STARTED, 0);
    this.#add(Entry.BUSY, slice);
    this.#add(TaskEntry.POLL_BUSY, slice);
  }

  markLost(): void {
    this.#set(TaskEntry.LOST, 1);
  }

  end(time: number): void {
    const { tasks, queue, gauges } = this.#feed;
    this.ended = true;
    this.#set(Entry.ENDED, time);
    if (!tasks.retire(this.#at, queue, Message.TASK_ENDED)) (gauges[Gauge.DROPPED_TASKS] as number)++;
  }

  #startPoll(time: number, turn: Turn): void {
    let scheduled = UNKNOWN;
    if (this.#lastTurn < 0) {
      this.#set(Entry.FIRST_POLL, time);
    } else {
      this.#sendPoll();
      const previousEnd = this.#get(Entry.POLL_ENDED);
      const known = turn.cause === this;
      const woken = known ? Math.min(time, Math.max(turn.due, previousEnd)) : time;
      if (known) scheduled = time - woken;
      // The work outside tasks is many things, so that one of them wakes another means nothing.
      if (known && turn.immediate && this.origin !== "outside") this.#add(TaskEntry.SELF_WAKES, 1);
      this.#set(TaskEntry.PREVIOUS_POLL_ENDED, previousEnd);
      this.#set(TaskEntry.LAST_WAKE, woken);
      this.#add(TaskEntry.SCHEDULED, time - woken);
    }
    this.#lastTurn = turn.number;
    this.#set(TaskEntry.POLL_SCHEDULED, scheduled);
    this.#set(TaskEntry.POLL_BUSY, 0);
    this.#set(Entry.POLL_STARTED, time);
    this.#add(Entry.POLLS, 1);
  }

  /** The latest poll stays in the record until the next one starts, since until then it may yet grow. */
  #sendPoll(): void {
    const { queue, gauges } = this.#feed;
    const at = queue.reserve(Message.POLL, 24) / 8;
    if (at < 0) {
      (gauges[Gauge.DROPPED_TASKS] as number)++;
      return;
    }
    queue.numbers[at] = this.id;
    queue.numbers[at + 1] = this.#get(TaskEntry.POLL_BUSY);
    queue.numbers[at + 2] = this.#get(TaskEntry.POLL_SCHEDULED);
    queue.commit();
  }

  #get(entry: number): number {
    return this.#numbers[this.#at + entry] as number;
  }

  #set(entry: number, value: number): void {
    this.#numbers[this.#at + entry] = value;
  }

  #add(entry: number, amount: number): void {
    (this.#numbers[this.#at + entry] as number) += amount;
  }
}
