import { fromDuration, type PollStats, type Timestamp } from "@trace/console-api";
import type { ServerClock } from "./clock.ts";

/** When an entity began, and when it ended if it has. */
export interface Lifetime {
  readonly createdAt: number;
  readonly droppedAt: number | undefined;
}

/** Poll statistics on the server's clock. A time that is absent sorts before every other. */
export interface Polls {
  readonly count: number;
  readonly lastStarted: number;
  readonly lastEnded: number;
  readonly finishedMs: number;
}

export const NEVER = Number.NEGATIVE_INFINITY;

/** An entity that does not say when it began is dated from when it was first seen. */
export function readLifetime(
  stats: { createdAt?: Timestamp; droppedAt?: Timestamp },
  clock: ServerClock,
  previous: Lifetime | undefined,
): Lifetime {
  return {
    createdAt: clock.read(stats.createdAt) ?? previous?.createdAt ?? clock.now,
    droppedAt: stats.droppedAt && (clock.read(stats.droppedAt) ?? clock.now),
  };
}

export function totalMs({ createdAt, droppedAt }: Lifetime, now: number): number {
  return Math.max(0, (droppedAt ?? now) - createdAt);
}

export function readPolls(stats: PollStats | undefined, clock: ServerClock): Polls {
  return {
    count: stats?.polls ?? 0,
    lastStarted: clock.read(stats?.lastPollStarted) ?? NEVER,
    lastEnded: clock.read(stats?.lastPollEnded) ?? NEVER,
    finishedMs: fromDuration(stats?.busyTime),
  };
}

/** How long the poll that is under way has lasted, if there is one. */
export function currentPollMs(polls: Polls, lifetime: Lifetime, now: number): number | undefined {
  const isRunning = lifetime.droppedAt === undefined && polls.lastStarted > polls.lastEnded;
  return isRunning ? Math.max(0, now - polls.lastStarted) : undefined;
}
