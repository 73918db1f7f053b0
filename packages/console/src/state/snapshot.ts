import type { Int64 } from "@trace/console-api";
import type { Finding } from "../warnings/warning.ts";
import type { OpRow } from "./op.ts";
import type { ResourceRow } from "./resource.ts";
import type { Task } from "./task.ts";

/** A task, with what the warnings found. */
export interface TaskRow {
  /** Its id in the protocol, which need not be `task.id`. */
  readonly key: Int64;
  /** Since the epoch. It tells apart two runs of an application, which use the same keys. */
  readonly createdAt: number;
  readonly ended: boolean;
  readonly task: Task;
  readonly findings: readonly Finding[];
}

/** How many events the server has lost to a full queue. */
export interface Dropped {
  readonly tasks: number;
  readonly resources: number;
  readonly asyncOps: number;
}

/** Everything that is known at one update. It never changes, so views can cache by its identity. */
export interface Snapshot {
  readonly date: Date;
  readonly tasks: ReadonlyMap<Int64, TaskRow>;
  readonly resources: ReadonlyMap<Int64, ResourceRow>;
  readonly ops: readonly OpRow[];
  readonly dropped: Dropped;
}

export const EMPTY_SNAPSHOT: Snapshot = {
  date: new Date(0),
  tasks: new Map(),
  resources: new Map(),
  ops: [],
  dropped: { tasks: 0, resources: 0, asyncOps: 0 },
};

/** How a task is referred to in a sentence. */
export function taskLabel({ key, task }: TaskRow): string {
  return task.name || `task ${task.id ?? key}`;
}
