import {
  type AsyncOpUpdate,
  type Attribute,
  type Id,
  KnownResourceKind,
  MetadataKind,
  MetadataLevel,
  type NewMetadata,
  type ResourceUpdate,
  TaskKind,
  type TaskUpdate,
  toTimestamp,
  type Update,
} from "@trace/console-api";
import { decodeDescription } from "../feed/description.ts";
import { Entry, OPERATIONS, OperationEntry, type OperationType } from "../feed/layout.ts";
import type { Row } from "../feed/table.ts";
import { taskFields, toField } from "./fields.ts";
import { type Moment, operationStats, taskStats } from "./stats.ts";

/** One task or operation to tell a client of. */
export interface Change {
  readonly kind: "task" | "operation";
  readonly row: Row;
  /** Whether the client needs what it is as well as its stats. */
  readonly isNew: boolean;
}

/** How many tasks, resources and operations went unreported. */
export type Dropped = readonly [tasks: number, resources: number, operations: number];

/** Past this many, further targets share one piece of metadata. */
const MAX_TARGETS = 4096;

/** Builds one `Update`. */
export class UpdateBuilder {
  /** The metadata ids of the targets that the client knows once it has this update. */
  readonly targets: Map<string, number>;
  readonly #moment: Moment;
  readonly #metadata: NewMetadata[] = [];
  readonly #tasks: TaskUpdate;
  readonly #resources: ResourceUpdate;
  readonly #operations: AsyncOpUpdate;

  constructor(moment: Moment, targets: ReadonlyMap<string, number>, [tasks, resources, operations]: Dropped) {
    this.targets = new Map(targets);
    this.#moment = moment;
    this.#tasks = { newTasks: [], statsUpdate: new Map(), droppedEvents: tasks };
    this.#resources = { newResources: [], statsUpdate: new Map(), newPollOps: [], droppedEvents: resources };
    this.#operations = { newAsyncOps: [], statsUpdate: new Map(), droppedEvents: operations };
  }

  build(changes: readonly Change[]): Update {
    for (const { kind, row, isNew } of changes) {
      if (kind === "task") this.#addTask(row, isNew);
      else this.#addOperation(row, isNew);
    }
    return {
      now: toTimestamp(this.#moment.now, this.#moment.origin),
      newMetadata: { metadata: this.#metadata },
      taskUpdate: this.#tasks,
      resourceUpdate: this.#resources,
      asyncOpUpdate: this.#operations,
    };
  }

  #addTask(row: Row, isNew: boolean): void {
    const id = row.numbers[Entry.ID] as number;
    this.#tasks.statsUpdate.set(id, taskStats(row, this.#moment));
    if (!isNew) return;
    const description = decodeDescription(row.text);
    const parent = row.numbers[Entry.TASK];
    this.#tasks.newTasks.push({
      id: { id },
      metadata: this.#metadataOf(description.target),
      kind: TaskKind.SPAWN,
      fields: taskFields(id, description),
      parents: parent ? [{ id: parent }] : [],
      location: description.location,
    });
  }

  #addOperation(row: Row, isNew: boolean): void {
    const id = row.numbers[Entry.ID] as number;
    const { source, resource, target } = OPERATIONS[
      row.numbers[OperationEntry.TYPE] as number
    ] as OperationType;
    const stats = operationStats(row, this.#moment);
    const metadata = this.#metadataOf(target);
    const resourceId = { id: row.numbers[OperationEntry.RESOURCE] as number };
    this.#operations.statsUpdate.set(id, stats);
    if (isNew) this.#operations.newAsyncOps.push({ id: { id }, metadata, source, resourceId });
    if (resource === undefined) return;

    const { location, fields } = decodeDescription(row.text);
    const attributes: Attribute[] = Object.entries(fields).map((field) => ({ field: toField(...field) }));
    const isTimer = resource.kind === "timer";
    if (isTimer) {
      const delay = Math.trunc(row.numbers[OperationEntry.DELAY] as number);
      attributes.push({ field: { strName: "duration", u64Val: delay }, unit: "ms" });
    }
    this.#resources.statsUpdate.set(id, {
      createdAt: stats.createdAt,
      droppedAt: stats.droppedAt,
      attributes,
    });
    if (!isNew) return;
    this.#resources.newResources.push({
      id: resourceId,
      metadata,
      concreteType: resource.type,
      kind: isTimer ? { known: KnownResourceKind.TIMER } : { other: resource.kind },
      location,
      isInternal: row.numbers[OperationEntry.INTERNAL] === 1,
    });
  }

  #metadataOf(wanted: string): Id {
    const target = this.targets.has(wanted) || this.targets.size < MAX_TARGETS ? wanted : "(other)";
    const known = this.targets.get(target);
    if (known !== undefined) return { id: known };
    const id = { id: this.targets.size + 1 };
    this.targets.set(target, id.id);
    const [kind, level] = [MetadataKind.SPAN, MetadataLevel.TRACE];
    this.#metadata.push({
      id,
      metadata: { name: target, target, modulePath: "", kind, level, fieldNames: [] },
    });
    return id;
  }
}
