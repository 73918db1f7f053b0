// Takes the place of the SDK's batch processors, which drop data without a word, cannot send once the process is
// exiting, and keep it alive while they retry. The SDK's exporters still do the sending, but in a thread of their own:
// the program can wait for that at a crash, and can leave it behind when the collector is down.
//
//   finished span or log record -> Queue -> ExportThread -> main.ts -> exporter
//                                    `-> Losses, for whatever does not arrive
import { type Context, type Span, TraceFlags } from "@opentelemetry/api";
import { reportError } from "@trace/core";
import type { Item } from "./copies.ts";
import { Losses } from "./losses.ts";
import { OpenSpans } from "./open-spans.ts";
import type { Batch, Signal } from "./protocol.ts";
import { Queue } from "./queue.ts";
import { readSettings } from "./settings.ts";
import { ExportThread } from "./thread.ts";

/** The options of NodeSDK that replace its processors. `sdk` is its file. */
export function processors(sdk: string): object {
  if (!canUseThread()) return {};
  const delivery = new Delivery(sdk);
  const flush = (): Promise<void> => delivery.flush();
  const common = { forceFlush: flush, shutdown: flush };
  const [addSpan, onEmit] = [delivery.open("traces"), delivery.open("logs")];
  const open = new OpenSpans();
  const onStart = (span: Span, parent: Context): void => open.add(span, parent);
  const onEnd = (span: Span & Item): void => {
    open.delete(span);
    if (span.spanContext().traceFlags & TraceFlags.SAMPLED) addSpan?.(span);
  };
  process.on("exit", (code) => {
    open.endAll(code);
    delivery.finish();
  });
  return {
    spanProcessors: addSpan && [{ ...common, onStart, onEnd }],
    logRecordProcessors: onEmit && [{ ...common, onEmit }],
  };
}

/** The thread gets none of the process's flags, so it would escape `--permission`, and find no package under Yarn's PnP. */
function canUseThread(): boolean {
  return process.permission === undefined && !["pnp", "bun", "deno"].some((name) => name in process.versions);
}

class Delivery {
  readonly #sdk: string;
  readonly #env: NodeJS.ProcessEnv = { ...process.env };
  readonly #losses = new Losses();
  readonly #queues = new Map<Signal, Queue>();
  #thread: ExportThread | undefined;
  /** Resolves when the resource's detectors have finished. */
  #detected: Promise<void> | undefined;
  #isExiting = false;

  constructor(sdk: string) {
    this.#sdk = sdk;
  }

  /** Returns the function that takes the signal's items, or nothing if the signal is left to the SDK. */
  open(signal: Signal): ((item: Item) => void) | undefined {
    const settings = readSettings(signal, this.#env);
    if (settings === undefined) return undefined;
    const queue = new Queue(settings, this.#losses, (batch) => this.#send(batch));
    this.#queues.set(signal, queue);
    return (item) => {
      this.#detected ??= item.resource.waitForAsyncAttributes?.().catch(reportError);
      queue.add(item);
      // One of the program's own `exit` listeners is logging.
      if (this.#isExiting) this.finish();
    };
  }

  async flush(): Promise<void> {
    await this.#detected;
    for (const ms of this.#waits()) await this.#thread?.sleep(ms);
  }

  /** Like `flush`, for when the event loop will not run again. */
  finish(): void {
    this.#isExiting = true;
    for (const ms of this.#waits()) this.#thread?.block(ms);
  }

  /** Sends everything, and yields how long to wait for a reply, until nothing is left to wait for. */
  *#waits(): Generator<number> {
    const queues = [...this.#queues.values()];
    const start = performance.now();
    for (const queue of queues) queue.send();
    for (;;) {
      this.#thread?.poll();
      const ms = Math.max(0, ...queues.map((queue) => queue.timeToWait(start, this.#thread?.failure)));
      if (ms === 0) return this.#losses.tell();
      yield ms;
    }
  }

  #send(batch: Batch): void {
    this.#thread ??= new ExportThread(this.#sdk, this.#env, (reply) =>
      this.#queues.get(reply.signal)?.receive(reply),
    );
    if (this.#thread.failure !== undefined) throw new Error(this.#thread.failure);
    this.#thread.send(batch);
  }
}
