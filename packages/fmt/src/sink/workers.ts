// A worker's `process.stdout` sends its text to the parent thread. The parent forwards it to its own stdout,
// unless the worker was created with `{ stdout: true }`. The worker cannot tell which. So a parent that logs
// records the answer in shared memory for each worker it starts. A worker whose output is simply forwarded
// can then write to the descriptor directly.
import type { Worker } from "node:worker_threads";
import { builtin, type StreamName } from "../host.ts";

/**
 * The size of the table. A worker's slot, at `threadId % SLOTS`, holds its id, negated if it is not
 * forwarded.
 */
const SLOTS = 1024;

const keyOf = (name: StreamName): string => `@trace/fmt/${name}`;

let loaded: typeof import("node:worker_threads") | undefined;

function threads(): typeof loaded {
  loaded ??= builtin?.("node:worker_threads");
  return loaded;
}

/** What a thread stores in the environment data, which its workers inherit. */
interface Notes {
  readonly table: Int32Array;
  /** The id of the nearest thread that fills the table: this one or an ancestor. */
  readonly author: number;
}

function notesOn(name: StreamName): Notes | undefined {
  return threads()?.getEnvironmentData(keyOf(name)) as Notes | undefined;
}

export function isWorker(): boolean {
  return threads()?.isMainThread === false;
}

/**
 * From now on, fills the slot of each worker that this thread starts. `isDirect` returns whether this
 * thread's own stream leads to the descriptor.
 */
export function tellWorkers(name: StreamName, isDirect: () => boolean): void {
  const author = threads()?.threadId;
  const notes = notesOn(name);
  if (notes?.author === author || typeof SharedArrayBuffer === "undefined") return;
  const table = notes?.table ?? new Int32Array(new SharedArrayBuffer(SLOTS * Int32Array.BYTES_PER_ELEMENT));
  threads()?.setEnvironmentData(keyOf(name), { table, author });
  builtin?.("node:diagnostics_channel").subscribe("worker_threads", (message) => {
    // This runs inside `new Worker`, so if the stream is being read already, it is Node forwarding it.
    const { threadId, [name]: stream } = (message as { worker: Worker }).worker;
    const isForwarded = typeof stream?.readableFlowing === "boolean" && isDirect();
    Atomics.store(table, threadId % SLOTS, isForwarded ? threadId : -threadId);
  });
}

/** Whether this worker's output is forwarded to the descriptor. Undefined if its parent has not said. */
export function parentForwards(name: StreamName): boolean | undefined {
  const id = threads()?.threadId ?? 0;
  const note = notesOn(name)?.table[id % SLOTS] ?? 0;
  return Math.abs(note) === id ? note > 0 : undefined;
}
