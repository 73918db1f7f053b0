import { Gauge, OPERATION_SHAPE, TASK_SHAPE } from "./layout.ts";
import { Queue } from "./queue.ts";
import { Table } from "./table.ts";
import { clockOffset, now } from "./time.ts";

/**
 * The shared memory through which one instrumented thread feeds one aggregator. Pass it on whole, to the
 * same thread or through `workerData` or `postMessage`; its contents are not an interface.
 */
export interface Feed {
  readonly memory: Readonly<Record<"queue" | "tasks" | "operations" | "gauges", SharedArrayBuffer>>;
  /** What turns the feed's times into the system's monotonic time, and into time since the Unix epoch. */
  readonly offsets: { readonly monotonic: number; readonly wall: number };
}

/** A feed, as either end uses it. */
export interface OpenFeed {
  readonly queue: Queue;
  readonly tasks: Table;
  readonly operations: Table;
  readonly gauges: Float64Array;
}

export function createFeed(bufferCapacity: number, maxLive: number): Feed {
  return {
    memory: {
      queue: Queue.allocate(bufferCapacity),
      tasks: Table.allocate(maxLive + 1, TASK_SHAPE), // One is for the work outside tasks.
      operations: Table.allocate(maxLive, OPERATION_SHAPE),
      gauges: new SharedArrayBuffer(Object.keys(Gauge).length * 8),
    },
    offsets: { monotonic: clockOffset(), wall: Date.now() - now() },
  };
}

export function openFeed({ memory }: Feed, drainAt?: number): OpenFeed {
  return {
    queue: new Queue(memory.queue, drainAt),
    tasks: new Table(memory.tasks, TASK_SHAPE),
    operations: new Table(memory.operations, OPERATION_SHAPE),
    gauges: new Float64Array(memory.gauges),
  };
}
