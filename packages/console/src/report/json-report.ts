import type { Settings } from "../options.ts";
import type { Snapshot } from "../state/snapshot.ts";
import { initialQuery, select } from "../table/query.ts";
import { RESOURCES, TASKS } from "../table/specs.ts";
import { escapeJson } from "../text/escape.ts";

/** Durations are rounded to the nanoseconds that were measured, and an integer past 2^53 becomes a string. */
function replacer(name: string, value: unknown): unknown {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && name.endsWith("Ms")) return Number(value.toFixed(6));
  return value ?? null;
}

/** Tasks, resources and async ops as one JSON document. The sort and the filter apply to the chosen view. */
export function jsonReport(snapshot: Snapshot, settings: Settings): string {
  const forTasks = initialQuery(TASKS, settings.view === "tasks" ? settings : {});
  const forResources = initialQuery(RESOURCES, settings.view === "resources" ? settings : {});
  const report = {
    time: snapshot.date,
    dropped: snapshot.dropped,
    tasks: select(snapshot.tasks.values(), TASKS, forTasks).map(({ task, findings }) => ({
      ...task,
      warnings: findings.map(({ warning, message }) => ({ name: warning.name, message })),
    })),
    resources: select(snapshot.resources.values(), RESOURCES, forResources).map(
      ({ key, createdAt: _, ...resource }) => ({ id: key, ...resource }),
    ),
    asyncOps: snapshot.ops.map(({ key, ...op }) => ({
      id: key,
      ...op,
      task: snapshot.tasks.get(op.task)?.task.id,
    })),
  };
  return `${escapeJson(JSON.stringify(report, replacer, 2))}\n`;
}
