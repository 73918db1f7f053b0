import { statSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import type { Event } from "@trace/core";
import { BOOLEAN, checkOptions, type Rules, wholeNumber } from "@trace/core/options";
import type { Writer } from "@trace/fmt";
import { HANDOVER, type MovableWriter, StandardStream } from "@trace/fmt/sink";
import type { Appender, AppenderHandover } from "./appender.ts";
import { currentMinute, MinuteWriter } from "./minute-writer.ts";
import { type Lease, Pool } from "./pool.ts";
import type { Target } from "./target.ts";
import { Feeder } from "./thread/feeder.ts";
import { CAN_PASS_FILES, Queue } from "./thread/queue.ts";

/** The options of {@link nonBlocking}. */
export interface NonBlockingOptions {
  /**
   * The size of the queue in bytes. A line that is larger is still written, but only one such line can wait
   * at a time.
   * @default 4_194_304 (4 MiB)
   */
  readonly queueBytes?: number | undefined;
  /**
   * When the queue is full, drop lines until it is half empty, instead of blocking the log call. Each gap in
   * the log gets one warning with the number of dropped lines, in the layer's format, whatever the filters
   * say.
   * @default false
   */
  readonly lossy?: boolean | undefined;
}

/** An appender whose writes happen on another thread. */
export interface NonBlockingWriter extends Appender {
  /** How many lines `lossy` has dropped so far. */
  readonly dropped: number;
}

const RULES: Rules<NonBlockingOptions> = { queueBytes: wholeNumber(64, 2 ** 29), lossy: BOOLEAN };

/**
 * Moves the writes of `file`, `rollingFile`, `stdout` or `stderr` to a worker thread, so that a slow disk or
 * reader does not stall the event loop. Lines are still formatted on the calling thread. Rotation and
 * compression move too.
 *
 * The thread never keeps the process alive, and queued lines are written when the process exits or crashes.
 * If the thread dies or cannot start, the calling thread takes over, and the last batch may appear twice.
 *
 * On a Windows console, lines are written on the calling thread. So they are in a worker thread, which can be
 * stopped at any moment, unless the writer is `lossy` and writes to a stream or a pipe.
 *
 * @throws If `writer` is of any other kind.
 *
 * @example
 * fmtLayer({ format: json(), writer: nonBlocking(rollingFile({ directory: "logs" })) });
 */
export function nonBlocking(writer: Writer, options: NonBlockingOptions = {}): NonBlockingWriter {
  const handover = (writer as Partial<MovableWriter<AppenderHandover>> | undefined)?.[HANDOVER];
  if (handover === undefined) {
    throw new TypeError(
      "nonBlocking: this writer cannot move to a thread; give file(path), rollingFile(options), stdout() or stderr()",
    );
  }
  checkOptions("nonBlocking", options, RULES);
  // A Windows console takes text only through the main thread's stream.
  if (writer.isTTY && process.platform === "win32") {
    return { ...writer, dropped: 0, flush: async () => {}, reopen: () => {}, close: async () => {} };
  }
  void writer.flush?.();
  return new ThreadAppender(writer, handover, options);
}

const queues = new Pool<Queue>();

function leaseQueue(
  handover: AppenderHandover,
  { queueBytes = 4 * 2 ** 20, lossy }: NonBlockingOptions,
): Lease<Queue> {
  const { target } = handover;
  // A worker can be terminated with no warning, along with its writer thread. So it writes for itself, unless
  // `lossy` says to lose lines rather than wait for a reader.
  const threaded = isMainThread || (lossy === true && hasReader(target));
  const settings = { target, bytes: queueBytes, threaded };
  const canPassFile = CAN_PASS_FILES || !threaded;
  const lease = queues.lease(
    settings,
    () => new Queue(settings, canPassFile ? handover.takeFile?.() : undefined),
  );
  handover.release?.();
  return lease;
}

/** Whether the target is a stream, pipe or device, whose reader can be slow. */
function hasReader(target: Target): boolean {
  if (target.kind !== "file") return target.kind === "stream";
  // Without `bigint`, a `stat` of a pipe confuses Node 20's module loader.
  return statSync(target.path, { bigint: true, throwIfNoEntry: false })?.isFile() === false;
}

class ThreadAppender extends MinuteWriter implements NonBlockingWriter {
  readonly isTTY: boolean | undefined;
  readonly plain: boolean | undefined;
  readonly #original: Writer & Partial<Pick<Appender, "close">>;
  readonly #lease: Lease<Queue>;
  readonly #feeder: Feeder;
  readonly #stream: StandardStream | undefined;

  constructor(original: Writer, handover: AppenderHandover, options: NonBlockingOptions) {
    const lease = leaseQueue(handover, options);
    const feeder = new Feeder(lease.value, options.lossy ?? false);
    const stream = standardStream(handover.target, feeder);
    super(
      stream === undefined
        ? (bytes, ends, minute) => feeder.feed(bytes, ends, minute)
        : (bytes, ends) => stream.write(bytes, ends),
      handover.buffering,
    );
    this.isTTY = original.isTTY;
    this.plain = original.plain;
    this.#original = original;
    this.#lease = lease;
    this.#feeder = feeder;
    this.#stream = stream;
    queues.closeWith(this, lease);
  }

  get dropped(): number {
    return this.#feeder.dropped;
  }

  useFormat(render: (event: Event) => string): void {
    this.#feeder.render = render;
  }

  override async flush(): Promise<void> {
    const queue = this.#lease.value;
    this.drain();
    await this.#stream?.flush();
    await queue.flush();
    if (this.#feeder.warnOfDrops(false)) await queue.flush();
  }

  reopen(): void {
    this.drain();
    this.#lease.value.reopen(currentMinute());
  }

  async close(): Promise<void> {
    await this.flush();
    this.drain();
    this.#feeder.warnOfDrops(true);
    this.#lease.value.awaitEmpty();
    await Promise.all([this.#lease.close(), this.#original.close?.()]);
  }
}

function standardStream(target: Target, feeder: Feeder): StandardStream | undefined {
  if (target.kind !== "stream") return undefined;
  // A stream does not rotate, so the minute does not matter.
  return new StandardStream(target.name, (bytes, ends) => feeder.feed(bytes, ends, 0), {
    preferDescriptor: true,
  });
}
