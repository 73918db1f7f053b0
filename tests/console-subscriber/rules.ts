import { fromDuration, fromTimestamp, KnownResourceKind } from "@trace/console-api";

// What tokio-console crashes on or skips. Each rule is given an update and all that came before it, and
// returns the parts that it applies to, each paired with whether the rule holds.

const each = (items, holds) => items.map((item) => [item, Boolean(holds(item))]);
const tasks = (update) => update.taskUpdate?.newTasks ?? [];
const resources = (update) => update.resourceUpdate?.newResources ?? [];
const ops = (update) => update.asyncOpUpdate?.newAsyncOps ?? [];
const statsOf = (part) => [...(part?.statsUpdate.values() ?? [])];
const polled = (update) => [...statsOf(update.taskUpdate), ...statsOf(update.asyncOpUpdate)];
const stats = (update) => [...polled(update), ...statsOf(update.resourceUpdate)];
const entities = (update) => [...tasks(update), ...resources(update), ...ops(update)];
const fields = (update) => [
  ...tasks(update).flatMap((task) => task.fields),
  ...stats(update).flatMap(({ attributes = [] }) => attributes.map(({ field }) => field)),
];
const values = ({ debugVal, strVal, u64Val, i64Val, boolVal }) =>
  [debugVal, strVal, u64Val, i64Val, boolVal].filter((value) => value !== undefined);
const timestamps = (update) =>
  stats(update)
    .flatMap(({ createdAt, droppedAt, lastWake, pollStats: polls = {} }) => [
      ...[createdAt, droppedAt, lastWake],
      ...[polls.firstPoll, polls.lastPollStarted, polls.lastPollEnded],
    ])
    .filter(Boolean);
const kinds = (update, view) => [
  { news: tasks(update), part: update.taskUpdate, known: view.tasks },
  { news: resources(update), part: update.resourceUpdate, known: view.resources },
  { news: ops(update), part: update.asyncOpUpdate, known: view.ops },
];

/** The figures that a client derives from stats, in milliseconds. */
export function derive(stats, now) {
  const at = (time) => (time ? fromTimestamp(time, now.seconds * 1000) : -Infinity);
  const [started, ended] = [at(stats.pollStats.lastPollStarted), at(stats.pollStats.lastPollEnded)];
  const waiting = at(stats.lastWake) > started ? "scheduled" : "idle";
  const state = stats.droppedAt ? "completed" : started > ended ? "running" : waiting;
  return {
    state,
    total: at(stats.droppedAt ?? now) - at(stats.createdAt),
    busy: fromDuration(stats.pollStats.busyTime) + (state === "running" ? at(now) - started : 0),
    scheduled: fromDuration(stats.scheduledTime),
    wakers: stats.wakerClones - stats.wakerDrops,
    polls: stats.pollStats.polls,
  };
}

export const RULES = {
  "every update has its time": (update) => each([update], ({ now }) => now),
  "all stats have a creation time": (update) => each(stats(update), ({ createdAt }) => createdAt),
  "task and op stats have poll stats": (update) => each(polled(update), ({ pollStats }) => pollStats),
  "no duration is negative": (update) =>
    each(
      polled(update).flatMap(({ pollStats, scheduledTime }) =>
        [pollStats.busyTime, scheduledTime ?? []].flat(),
      ),
      ({ seconds, nanos }) => seconds >= 0 && nanos >= 0 && nanos < 1e9,
    ),
  "every timestamp is in range, and not after the update's": (update) =>
    each(timestamps(update), ({ seconds, nanos }) => {
      const lead = seconds - update.now.seconds || nanos - update.now.nanos;
      return seconds > 1e9 && nanos >= 0 && nanos < 1e9 && lead <= 0;
    }),
  "a resource has one variant of kind": (update) =>
    each(resources(update), ({ kind }) => kind && (kind.known === undefined) !== (kind.other === undefined)),
  "the only known kind is the timer": (update) =>
    each(resources(update), ({ kind }) => kind.other || kind.known === KnownResourceKind.TIMER),
  "no location prints as nothing": (update) =>
    each(
      entities(update).flatMap(({ location }) => location ?? []),
      ({ file, modulePath }) => modulePath ?? file,
    ),
  "a field has exactly one value": (update) => each(fields(update), (field) => values(field).length === 1),
  "no field's value is an empty string": (update) => each(fields(update), (field) => values(field)[0] !== ""),
  "a field is named by a string, never by an index or another's metadata": (update) =>
    each(fields(update), ({ strName, nameIdx, metadataId }) => strName && !nameIdx && !metadataId),
  "self-wakes are no more than wakes": (update) =>
    each(statsOf(update.taskUpdate), ({ selfWakes, wakes }) => selfWakes <= wakes),
  "busy and scheduled time are no more than the total": (update) =>
    each(polled(update), (one) => {
      const { busy, scheduled, total } = derive(one, update.now);
      return busy <= total + 1e-6 && scheduled <= total;
    }),
  "a new entity has an id": (update) => each(entities(update), ({ id }) => id?.id > 0),
  "a new entity's metadata is registered by then": (update, view) =>
    each(entities(update), ({ metadata }) => view.metadata.has(metadata?.id)),
  "a new entity's stats are in the same update": (update, view) =>
    kinds(update, view).flatMap(({ news, part }) => each(news, ({ id }) => part.statsUpdate.has(id.id))),
  "an op names its resource": (update) => each(ops(update), ({ resourceId }) => resourceId?.id > 0),
  "an op names its task": (update) => each(statsOf(update.asyncOpUpdate), ({ taskId }) => taskId?.id > 0),
  "metadata has an id and a body": (update) =>
    each(update.newMetadata?.metadata ?? [], ({ id, metadata }) => id?.id > 0 && metadata),
  "stats are only for known ids": (update, view) =>
    kinds(update, view).flatMap(({ part, known }) =>
      each([...part.statsUpdate.keys()], (id) => known.has(id)),
    ),
};
