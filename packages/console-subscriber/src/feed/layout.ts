// A record is a row of doubles, followed by text. Times are readings of `now()`, and 0 stands for "never".

/** The numbers that every record has. Index 0 belongs to the table. */
export const Entry = {
  ID: 1,
  CREATED: 2,
  ENDED: 3,
  POLLS: 4,
  FIRST_POLL: 5,
  POLL_STARTED: 6,
  POLL_ENDED: 7,
  BUSY: 8,
  /** The task that started this task, or that waits on this operation. */
  TASK: 9,
} as const;

/** The further numbers of a task. A poll has several slices if other tasks run in between. */
export const TaskEntry = {
  /** When the present slice began, or 0 while other code runs. */
  SLICE_STARTED: 10,
  /** The busy time of the latest poll's finished slices. */
  POLL_BUSY: 11,
  /** How long the latest poll was overdue, or `UNKNOWN`. */
  POLL_SCHEDULED: 12,
  PREVIOUS_POLL_ENDED: 13,
  SCHEDULED: 14,
  LAST_WAKE: 15,
  SELF_WAKES: 16,
  LOST: 17,
} as const;

/** The further numbers of an async operation. */
export const OperationEntry = {
  /** An index into `OPERATIONS`. */
  TYPE: 10,
  /** The resource that it acts on. An operation that is all there is to its resource gives its own id. */
  RESOURCE: 11,
  /** A timer's delay. */
  DELAY: 12,
  INTERNAL: 13,
} as const;

export const UNKNOWN = -1;

/** The size of a table's records. */
export interface Shape {
  readonly numbers: number;
  readonly bytes: number;
}

export const TASK_SHAPE: Shape = { numbers: 18, bytes: 1024 };
export const OPERATION_SHAPE: Shape = { numbers: 14, bytes: 384 };

/** What the queue carries. */
export const Message = {
  /** The last state of a task's record. */
  TASK_ENDED: 1,
  OPERATION_ENDED: 2,
  /** A task's id, and the busy and scheduled times of one finished poll. */
  POLL: 3,
} as const;

/** The numbers that belong to no record. */
export const Gauge = {
  DROPPED_TASKS: 0,
  DROPPED_RESOURCES: 1,
  DROPPED_OPERATIONS: 2,
  RUNNING_TASK: 3,
} as const;

/** A kind of async operation, and of the resource behind it. */
export interface OperationType {
  /** Node's name for it in async_hooks. */
  readonly hook: string;
  readonly source: string;
  /** Absent for an operation on a socket, which has a record of its own. */
  readonly resource?: { readonly kind: "timer" | "socket" | "server" | "file"; readonly type: string };
  readonly target: string;
}

export const OPERATIONS: readonly OperationType[] = [
  { hook: "Timeout", source: "timeout", target: "node:timers", resource: { kind: "timer", type: "Timeout" } },
  { hook: "Interval", source: "tick", target: "node:timers", resource: { kind: "timer", type: "Interval" } },
  { hook: "TCPWRAP", source: "read", target: "node:net", resource: { kind: "socket", type: "TCP" } },
  { hook: "PIPEWRAP", source: "read", target: "node:net", resource: { kind: "socket", type: "Pipe" } },
  { hook: "UDPWRAP", source: "receive", target: "node:dgram", resource: { kind: "socket", type: "UDP" } },
  { hook: "TCPSERVERWRAP", source: "accept", target: "node:net", resource: { kind: "server", type: "TCP" } },
  {
    hook: "PIPESERVERWRAP",
    source: "accept",
    target: "node:net",
    resource: { kind: "server", type: "Pipe" },
  },
  { hook: "FSREQCALLBACK", source: "fs", target: "node:fs", resource: { kind: "file", type: "Callback" } },
  { hook: "FSREQPROMISE", source: "fs", target: "node:fs", resource: { kind: "file", type: "Promise" } },
  { hook: "TCPCONNECTWRAP", source: "connect", target: "node:net" },
  { hook: "PIPECONNECTWRAP", source: "connect", target: "node:net" },
  { hook: "WRITEWRAP", source: "write", target: "node:net" },
  { hook: "SHUTDOWNWRAP", source: "shutdown", target: "node:net" },
];
