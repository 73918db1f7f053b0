import { detached, reportError } from "@trace/core";
import { type Destination, failure } from "../destination/destination.ts";
import { slice, startOf } from "../destination/records.ts";
import { destinationOf, type Target } from "../target.ts";
import { Consumer } from "./consumer.ts";
import { FLAG_COUNT, Flag, type Parcel, Reader } from "./protocol.ts";
import { Ring } from "./ring.ts";
import { WriterThread } from "./writer-thread.ts";

/** How long a blocked caller waits before it asks whether the thread is still alive. */
const PATIENCE_MS = 100;

/**
 * The way to a destination through the writer thread. Whenever there is no thread to wait for, because it
 * has not started, has died or has been closed, the caller does the thread's work itself.
 */
export class Queue {
  readonly #ring: Ring;
  readonly #flags = new Int32Array(new SharedArrayBuffer(4 * FLAG_COUNT));
  readonly #destination: Destination;
  readonly #consumer: Consumer;
  #thread: WriterThread | undefined;
  /** The last record that was too large for the ring. It is kept in case the thread never writes it. */
  #parcel: Parcel | undefined;
  #parcelCount = 0;
  #closing: Promise<void> | undefined;
  /** Set while the caller is writing. A report may be logged to this very queue, so it waits here until then. */
  #heldReports: Error[] | undefined;

  constructor(target: Target, bytes: number) {
    const shared = { target, ring: Ring.allocate(bytes), flags: this.#flags };
    const onError = (error: Error): void => this.#report(error);
    this.#destination = destinationOf(target, onError, detached);
    this.#consumer = new Consumer(shared, this.#destination, () => (this.#parcel as Parcel).bytes);
    this.#ring = this.#consumer.ring;
    try {
      this.#thread = detached(
        () => new WriterThread(shared, { onError, onEnd: (cause) => this.#lose(cause) }),
      );
    } catch (error) {
      reportError(failure("cannot start the writer thread, so lines are written without it", error));
    }
  }

  /** Takes as many of the records from `first` on as it can without waiting, and returns how many. */
  offer(bytes: Uint8Array, ends: Uint32Array, first: number, minute: number): number {
    const thread = this.#thread;
    if (thread === undefined) {
      this.#work(() => this.#destination.write(...slice(bytes, ends, first, ends.length), minute));
      return ends.length - first;
    }
    if (this.#parcel !== undefined && Atomics.load(this.#flags, Flag.PARCEL) === this.#parcel.id) {
      this.#parcel = undefined;
    }
    let taken = this.#ring.put(bytes, ends, first, minute);
    if (taken === 0) {
      taken = this.#post(thread, bytes.subarray(startOf(ends, first), ends[first]), minute);
      this.#ringBell();
    }
    this.#wake();
    return taken;
  }

  /** Whether at least half of the ring is free. */
  isRoomy(): boolean {
    return this.#ring.used() <= this.#ring.capacity / 2;
  }

  /** Blocks until there is more room, or for a short time. */
  awaitRoom(): void {
    if (Atomics.compareExchange(this.#flags, Flag.READER, Reader.NOBODY, Reader.CALLER) === Reader.NOBODY) {
      this.#work(() => {
        this.#consumer.drain();
        this.#destination.release();
        Atomics.store(this.#flags, Flag.READER, Reader.NOBODY);
      });
      return;
    }
    this.#ringBell();
    if (this.#ring.awaitProgress(PATIENCE_MS) || this.#thread?.isAlive()) return;
    this.#lose(new Error("it was stopped"));
  }

  /** Blocks until everything has been written. */
  awaitEmpty(): void {
    while (this.#ring.used() > 0) this.awaitRoom();
    this.#thread?.poll();
  }

  async flush(): Promise<void> {
    this.#ringBell();
    await this.#thread?.request("flush");
  }

  reopen(minute: number): void {
    Atomics.store(this.#flags, Flag.REOPEN_MINUTE, minute);
    Atomics.store(this.#flags, Flag.REOPEN, 1);
    if (this.#thread !== undefined) this.#wake();
    else if (this.#closing === undefined) this.#work(() => this.#consumer.drain());
  }

  /** Ends the thread. Later lines are written by the caller. */
  close(): Promise<void> {
    this.awaitEmpty();
    const thread = this.#thread;
    this.#thread = undefined;
    this.#closing ??= Promise.resolve(thread?.request("close")).then(() => this.#destination.close());
    return this.#closing;
  }

  /** Sends a record that the ring could never hold beside it. One at a time, so that memory stays bounded. */
  #post(thread: WriterThread, record: Uint8Array, minute: number): 0 | 1 {
    if (this.#ring.couldHold(record.length) || this.#parcel !== undefined || !this.#ring.hasRoomForParcel())
      return 0;
    this.#parcel = { id: ++this.#parcelCount | 0, bytes: record.slice() };
    thread.send(this.#parcel);
    this.#ring.putParcel(this.#parcel.id, minute);
    return 1;
  }

  #wake(): void {
    if (Atomics.load(this.#flags, Flag.ASLEEP) === 0) return;
    Atomics.store(this.#flags, Flag.ASLEEP, 0);
    this.#thread?.wake();
  }

  #ringBell(): void {
    if (Atomics.exchange(this.#flags, Flag.BELL, 1) === 0) Atomics.notify(this.#flags, Flag.BELL);
  }

  #lose(cause: Error): void {
    if (this.#thread === undefined) return;
    this.#thread = undefined;
    this.#work(() => {
      this.#report(failure("the writer thread died, so lines are now written without it", cause));
      this.#consumer.drain();
    });
  }

  /** Does some of the thread's work on this one. */
  #work(task: () => void): void {
    const reports: Error[] = [];
    this.#heldReports = reports;
    try {
      task();
      if (this.#closing !== undefined) this.#destination.release();
    } finally {
      this.#heldReports = undefined;
    }
    for (const error of reports) reportError(error);
  }

  #report(error: Error): void {
    if (this.#heldReports === undefined) reportError(error);
    else this.#heldReports.push(error);
  }
}
