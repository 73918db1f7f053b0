import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { OpenFile } from "../destination/destination.ts";
import { permissionFlags } from "./permissions.ts";
import type { OversizedRecord, Reply, Request, Setup, Shared } from "./protocol.ts";
import { WORKER_SOURCE } from "./source.ts";

/** What the thread has to tell its owner. */
export interface ThreadListener {
  onError(error: Error): void;
  /** The thread has ended, whether or not it was asked to. */
  onEnd(cause: Error): void;
}

/**
 * The logging thread's handle to the writer thread. It keeps the process alive only while a request is
 * unanswered.
 */
export class WriterThread {
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #oversized: MessagePort;
  readonly #files: MessagePort;
  readonly #listener: ThreadListener;
  #lifeline: MessagePort;
  #waiting: (() => void)[] = [];
  #ended = false;

  constructor(shared: Shared, listener: ThreadListener) {
    const execArgv = permissionFlags(shared.target);
    const requests = new MessageChannel();
    const oversized = new MessageChannel();
    const files = new MessageChannel();
    const lifeline = new MessageChannel();
    const ports = {
      port: requests.port2,
      oversized: oversized.port2,
      files: files.port2,
      lifeline: lifeline.port2,
    };
    this.#port = requests.port1;
    this.#oversized = oversized.port1;
    this.#files = files.port1;
    this.#lifeline = lifeline.port1;
    this.#listener = listener;
    this.#worker = new Worker(WORKER_SOURCE, {
      eval: true,
      name: "@trace/appender",
      workerData: { ...shared, ...ports } satisfies Setup,
      transferList: Object.values(ports),
      // If it inherited the process's flags or NODE_OPTIONS, a preload that sets up logging would start
      // threads forever.
      execArgv,
      env: {},
      // Otherwise Node would create `process.stdout` and `process.stderr` to pipe these into.
      stdout: true,
      stderr: true,
      // The thread has to close a descriptor that it did not open.
      trackUnmanagedFds: false,
    });

    let cause: Error | undefined;
    this.#worker.on("error", (error) => (cause = error));
    this.#worker.on("exit", (code) => this.#end(cause ?? new Error(`it exited with code ${code}`)));
    this.#port.on("message", (reply: Reply) => this.#receive(reply));
    this.#worker.unref();
    this.#port.unref();
  }

  wake(): void {
    this.#port.postMessage("wake" satisfies Request);
  }

  sendOversized(record: OversizedRecord): void {
    this.#oversized.postMessage(record);
  }

  /** Tells a thread that has not started yet which open file to continue with. */
  sendFile(file: OpenFile | undefined): void {
    this.#files.postMessage({ file });
  }

  /** Resolves when the thread has done it, or has ended. */
  request(request: Exclude<Request, "wake">): Promise<void> {
    if (this.#ended) return Promise.resolve();
    this.#worker.ref();
    this.#port.postMessage(request satisfies Request);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Handles pending replies synchronously, because the event loop may not run again. */
  poll(): void {
    for (let next = receiveMessageOnPort(this.#port); next; next = receiveMessageOnPort(this.#port)) {
      this.#receive(next.message);
    }
  }

  /**
   * A blocked thread gets no `exit` event, so it cannot tell a dead writer thread from one that is waiting
   * for a slow pipe. But transferring a port throws once its other end has closed.
   */
  isAlive(): boolean {
    try {
      receiveMessageOnPort(this.#lifeline);
      this.#lifeline = structuredClone(this.#lifeline, { transfer: [this.#lifeline] });
      return true;
    } catch (error) {
      return (error as Error).name !== "DataCloneError";
    }
  }

  #receive(reply: Reply): void {
    if (reply === "done") {
      this.#waiting.shift()?.();
      if (this.#waiting.length === 0) this.#worker.unref();
      return;
    }
    if (reply.code !== undefined) Object.assign(reply.error.cause as Error, { code: reply.code });
    this.#listener.onError(reply.error);
  }

  #end(cause: Error): void {
    this.poll();
    this.#ended = true;
    this.#listener.onEnd(cause);
    for (const resolve of this.#waiting.splice(0)) resolve();
  }
}
