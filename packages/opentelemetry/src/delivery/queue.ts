import { copyAll, type Item } from "./copies.ts";
import type { Losses } from "./losses.ts";
import type { Batch, Reply } from "./protocol.ts";
import { PREFIXES, type QueueSettings } from "./settings.ts";

/** How long the thread may take to start and load an exporter. */
const START_MS = 10_000;

/** One signal's items, from when they finish until the collector has them or they are counted as lost. */
export class Queue {
  readonly #settings: QueueSettings;
  readonly #losses: Losses;
  readonly #send: (batch: Batch) => void;
  #waiting: Item[] = [];
  #timer: NodeJS.Timeout | undefined;
  /** How many items the thread has, and how many of those, the oldest, a flush has counted as lost already. */
  #sent = 0;
  #givenUp = 0;
  #lastReply: number | undefined;
  #unreachable: string | undefined;

  constructor(settings: QueueSettings, losses: Losses, send: (batch: Batch) => void) {
    this.#settings = settings;
    this.#losses = losses;
    this.#send = send;
  }

  add(item: Item): void {
    const { signal, maxSize, batchSize, delayMs } = this.#settings;
    if (this.#waiting.length + this.#sent >= maxSize)
      this.#lose(1, this.#unreachable ?? `the queue was full; raise ${PREFIXES[signal]}_MAX_QUEUE_SIZE`);
    else if (this.#waiting.push(item) >= batchSize) this.send();
    else this.#timer ??= setTimeout(() => this.send(), delayMs).unref();
  }

  /** Hands what is waiting to the thread. */
  send(): void {
    const { signal, exporter } = this.#settings;
    const items = this.#waiting;
    this.#waiting = [];
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (items.length === 0) return;
    try {
      this.#send({ signal, exporter, items: copyAll(items) });
      this.#sent += items.length;
    } catch (error) {
      this.#lose(items.length, (error as Error).message);
    }
  }

  receive(reply: Reply): void {
    this.#lastReply = performance.now();
    this.#unreachable = reply.kind === "unreachable" ? reply.reason : undefined;
    if (reply.kind !== "settled") return;
    this.#sent -= reply.count;
    if (this.#givenUp > 0) this.#givenUp -= reply.count;
    else if (reply.loss !== undefined) this.#lose(reply.loss.count, reply.loss.reason);
  }

  /**
   * For how many more milliseconds a flush that began at `start` should wait. When that is none, whatever has not
   * arrived counts as lost.
   */
  timeToWait(start: number, failure: string | undefined): number {
    const open = this.#sent - this.#givenUp;
    if (open === 0) return 0;
    const patience = this.#lastReply === undefined ? START_MS : this.#settings.patienceMs;
    const left = Math.max(start, this.#lastReply ?? 0) + patience - performance.now();
    const reason = failure ?? this.#unreachable;
    if (left > 0 && reason === undefined) return left;
    this.#lose(open, reason ?? `no success within ${patience} ms`);
    this.#givenUp = this.#sent;
    return 0;
  }

  #lose(count: number, reason: string): void {
    const { signal } = this.#settings;
    const hint =
      signal === "logs" && reason === "HTTP 404" ? "; if it takes no logs, set OTEL_LOGS_EXPORTER=none" : "";
    this.#losses.add(signal, count, reason + hint);
  }
}
