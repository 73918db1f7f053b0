import { Worker } from "node:worker_threads";
import { currentSpan, detached, type Span } from "@trace/core";
import { type Replayer, replayer } from "@trace/serde";
import type { Job, Reply } from "./messages.ts";

interface Pending {
  readonly worker: Worker;
  /** The span that the job was sent from. */
  readonly span: Span | undefined;
  resolve(primes: number): void;
  reject(error: Error): void;
}

// A worker thread does not inherit the TypeScript loader. A compiled program would name worker.js here.
const WORKER = `import("tsx/esm/api").then(({ tsImport }) => tsImport("./worker.ts", ${JSON.stringify(import.meta.url)}))`;

/** Worker threads that take jobs in turn. What they log appears under the span that sent the job. */
export class Pool {
  readonly #workers = new Set<Worker>();
  readonly #pending = new Map<number, Pending>();
  #lastId = 0;

  constructor(size: number) {
    while (this.#workers.size < size) this.#workers.add(detached(() => this.#start()));
  }

  /** Counts the primes up to `limit`, on the next worker. */
  countPrimes(limit: number): Promise<number> {
    const job: Job = { id: ++this.#lastId, limit };
    const worker = [...this.#workers][job.id % this.#workers.size];
    return new Promise<number>((resolve, reject) => {
      if (worker === undefined) throw new Error("no worker is left");
      this.#pending.set(job.id, { worker, span: currentSpan(), resolve, reject });
      worker.postMessage(job);
    }).finally(() => this.#pending.delete(job.id));
  }

  /** Stops the workers. */
  async close(): Promise<void> {
    await Promise.all([...this.#workers].map((worker) => worker.terminate()));
  }

  #start(): Worker {
    const replay = replayer(undefined, {
      parent: ({ fields }) => this.#pending.get(Number(fields.id))?.span,
    });
    let failure = new Error("the worker stopped");
    const worker: Worker = new Worker(WORKER, { eval: true })
      .on("message", (reply: Reply) => {
        if ("record" in reply) replay(reply.record);
        else if ("primes" in reply) this.#pending.get(reply.id)?.resolve(reply.primes);
        else this.#pending.get(reply.id)?.reject(new Error(reply.failure));
      })
      .on("error", (error: Error) => {
        failure = error;
      })
      .on("exit", () => this.#retire(worker, replay, failure));
    return worker;
  }

  /** A worker that dies leaves its spans open and its jobs unanswered. */
  #retire(worker: Worker, replay: Replayer, error: Error): void {
    this.#workers.delete(worker);
    replay.end({ error });
    for (const pending of this.#pending.values()) if (pending.worker === worker) pending.reject(error);
  }
}
