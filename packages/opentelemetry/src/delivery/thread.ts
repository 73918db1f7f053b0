import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Batch, Reply, Setup } from "./protocol.ts";
import { WORKER_SOURCE } from "./source.ts";

/** The program's handle to the export thread, which never keeps the process alive. */
export class ExportThread {
  /** Why it has ended, if it has. */
  failure: string | undefined;
  readonly #port: MessagePort;
  readonly #bell = new Int32Array(new SharedArrayBuffer(4));
  readonly #onReply: (reply: Reply) => void;
  readonly #sleepers = new Set<() => void>();
  #received = 0;

  constructor(sdk: string, env: NodeJS.ProcessEnv, onReply: (reply: Reply) => void) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    this.#onReply = onReply;
    const { NODE_OPTIONS: _, ...others } = env;
    const worker = new Worker(WORKER_SOURCE, {
      eval: true,
      name: "@trace/opentelemetry",
      workerData: { sdk, port: port2, bell: this.#bell } satisfies Setup,
      transferList: [port2],
      // A preload that it inherited would start threads for ever.
      execArgv: [],
      env: others,
      // Otherwise Node would create `process.stdout` and `process.stderr` to pipe these into.
      stdout: true,
      stderr: true,
    });
    worker.on("error", (error: Error) => {
      this.failure = `the export thread failed: ${error.message}`;
      this.#wake();
    });
    worker.unref();
    port1.on("message", (reply: Reply) => this.#receive(reply)).unref();
  }

  send(batch: Batch): void {
    this.#port.postMessage(batch);
  }

  /** Handles the replies that have come, without waiting for the event loop. */
  poll(): void {
    for (let next = receiveMessageOnPort(this.#port); next; next = receiveMessageOnPort(this.#port))
      this.#receive(next.message);
  }

  /** Resolves at the next reply, or after `ms`. */
  sleep(ms: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#sleepers.delete(wake);
        resolve();
      };
      const timer = setTimeout(wake, ms);
      this.#sleepers.add(wake);
    });
  }

  /** Like `sleep`, but blocks the thread. */
  block(ms: number): void {
    Atomics.wait(this.#bell, 0, this.#received, ms);
  }

  #receive(reply: Reply): void {
    this.#received++;
    this.#onReply(reply);
    this.#wake();
  }

  #wake(): void {
    for (const wake of this.#sleepers) wake();
  }
}
