import { detached, reportError } from "@trace/core";
import type { BufferOptions, Writer } from "@trace/fmt";
import { HANDOVER, type Handover, type MovableWriter } from "@trace/fmt/sink";
import { type Destination, failure, type OpenFile } from "./destination/destination.ts";
import { currentMinute, MinuteWriter } from "./minute-writer.ts";
import { type Lease, Pool } from "./pool.ts";
import { destinationOf, type Target } from "./target.ts";

/**
 * A writer that owns a file or a thread. Writers with the same path and options share one file descriptor,
 * and one thread under `nonBlocking`, so it is safe to set up logging again on each reload. These are freed
 * when the last such writer is closed or garbage collected.
 */
export interface Appender extends Writer {
  /**
   * Resolves when every line logged so far has been handed to the operating system. It never rejects.
   * `flush()` from `@trace/core` calls it.
   */
  flush(): Promise<void>;
  /** Reopens the path. Call it on SIGHUP, after a tool such as logrotate has moved the file. */
  reopen(): void;
  /**
   * Flushes, waits for any compression, and frees the descriptor and the thread unless another writer shares
   * them. You do not have to call it before the process exits. A later line is still written, by opening the
   * file for that line alone.
   */
  close(): Promise<void>;
}

/** The handover of any writer that `nonBlocking` takes. As in `Handover`, no name here or in `Target` may change. */
export interface AppenderHandover extends Handover<Target> {
  /** Closes the writer's own descriptor, unless another writer shares it. */
  release?(): void;
  /** Transfers the writer's open file to the caller, without closing it. */
  takeFile?(): OpenFile | undefined;
}

const destinations = new Pool<Destination>();

/** An appender that writes on the calling thread. */
export class FileAppender extends MinuteWriter implements Appender, MovableWriter<AppenderHandover> {
  readonly plain = true;
  readonly [HANDOVER]: AppenderHandover;
  readonly #lease: Lease<Destination>;
  #closed = false;

  /** `place` is the public function to name in the error if the file cannot be opened. */
  constructor(place: string, target: Target, buffering: BufferOptions) {
    const lease = destinations.lease(target, () => destinationOf(target, reportError, detached));
    const destination = lease.value;
    super((bytes, ends, minute) => {
      destination.write(bytes, ends, minute);
      if (this.#closed && !lease.isInUse()) destination.release();
    }, buffering);
    this.#lease = lease;
    destinations.closeWith(this, lease);
    this[HANDOVER] = { target, buffering, release: () => this.#release(), takeFile: () => this.#takeFile() };
    try {
      destination.open(currentMinute());
    } catch (error) {
      lease.end();
      const { message } = failure(`${place}: cannot open the log`, error);
      const advice = "give a path that this process can write to";
      throw Object.assign(new Error(`${message}; ${advice}`, { cause: error }), {
        code: (error as NodeJS.ErrnoException).code,
      });
    }
  }

  override async flush(): Promise<void> {
    this.drain();
  }

  reopen(): void {
    this.drain();
    if (!this.#closed) this.#lease.value.reopen(currentMinute());
  }

  async close(): Promise<void> {
    this.drain();
    this.#closed = true;
    await this.#lease.close();
    // A report of lost lines may have been logged here in the meantime.
    this.drain();
  }

  #release(): void {
    this.#lease.end();
    if (!this.#lease.isInUse()) this.#lease.value.release();
  }

  #takeFile(): OpenFile | undefined {
    const lease = this.#lease;
    lease.end();
    const file = lease.value.handOver();
    // Writers that shared the descriptor reopen the file now, while the process still has permission to.
    if (lease.isInUse()) lease.value.reopen(currentMinute());
    return file;
  }
}
