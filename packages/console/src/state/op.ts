import type { AsyncOp, Int64 } from "@trace/console-api";
import type { Entity } from "./entities.ts";
import type { Fields } from "./fields.ts";
import { currentPollMs, type Lifetime, type Polls, totalMs } from "./times.ts";

export interface OpDescription {
  readonly parent: Int64 | undefined;
  readonly resource: Int64;
  readonly source: string;
}

export interface OpActivity extends Lifetime {
  readonly task: Int64 | undefined;
  readonly polls: Polls;
  readonly attributes: Fields;
}

/** One task's wait on one resource, as of the latest update. */
export interface OpRow extends OpDescription {
  readonly key: Int64;
  readonly task: Int64;
  readonly ended: boolean;
  readonly totalMs: number;
  readonly busyMs: number;
  readonly idleMs: number;
  readonly polls: number;
  readonly attributes: Fields;
}

/** Gives nothing for an op on no resource. */
export function describeOp(message: AsyncOp): OpDescription | undefined {
  if (message.resourceId === undefined) return undefined;
  return { parent: message.parentAsyncOpId?.id, resource: message.resourceId.id, source: message.source };
}

/** Gives nothing until a task has taken the op up. */
export function opAt(now: number, entity: Entity<OpDescription, OpActivity>): OpRow | undefined {
  const { key, description, activity } = entity;
  if (activity.task === undefined) return undefined;
  const total = totalMs(activity, now);
  const busy = activity.polls.finishedMs + (currentPollMs(activity.polls, activity, now) ?? 0);
  return {
    key,
    parent: description.parent,
    resource: description.resource,
    source: description.source,
    task: activity.task,
    ended: activity.droppedAt !== undefined,
    totalMs: total,
    busyMs: busy,
    idleMs: Math.max(0, total - busy),
    polls: activity.polls.count,
    attributes: activity.attributes,
  };
}
