import { type Int64, KnownResourceKind, type Resource as ResourceMessage } from "@trace/console-api";
import type { ServerClock } from "./clock.ts";
import type { Entity } from "./entities.ts";
import type { Callsite, Fields } from "./fields.ts";
import { formatLocation } from "./location.ts";
import { type Lifetime, totalMs } from "./times.ts";

export interface ResourceDescription {
  readonly parent: Int64 | undefined;
  readonly kind: string;
  readonly type: string;
  readonly target: string;
  readonly location: string;
  readonly internal: boolean;
}

export interface ResourceActivity extends Lifetime {
  readonly attributes: Fields;
}

/** A timer, socket, server or file operation, as of the latest update. */
export interface ResourceRow extends ResourceDescription {
  readonly key: Int64;
  /** Since the epoch. It tells apart two runs of an application, which use the same keys. */
  readonly createdAt: number;
  readonly ended: boolean;
  readonly totalMs: number;
  readonly attributes: Fields;
}

/** Gives nothing for a resource of no kind, or of an unknown one. */
export function describeResource(
  message: ResourceMessage,
  callsite: Callsite,
  directory: string,
): ResourceDescription | undefined {
  const kind = message.kind?.known === KnownResourceKind.TIMER ? "Timer" : message.kind?.other;
  if (kind === undefined) return undefined;
  return {
    parent: message.parentResourceId?.id,
    kind,
    type: message.concreteType,
    target: callsite.target,
    location: formatLocation(message.location, directory),
    internal: message.isInternal,
  };
}

export function resourceAt(
  now: number,
  clock: ServerClock,
  entity: Entity<ResourceDescription, ResourceActivity>,
): ResourceRow {
  const { key, description, activity } = entity;
  return {
    key,
    parent: description.parent,
    kind: description.kind,
    type: description.type,
    target: description.target,
    location: description.location,
    internal: description.internal,
    createdAt: clock.toEpoch(activity.createdAt),
    ended: activity.droppedAt !== undefined,
    totalMs: totalMs(activity, now),
    attributes: activity.attributes,
  };
}
