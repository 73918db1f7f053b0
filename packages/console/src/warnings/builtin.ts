import type { Task } from "../state/task.ts";
import { formatDuration } from "../text/duration.ts";
import type { Warning } from "./warning.ts";

/** These two kinds are meant to hold their thread, and nothing is meant to wake them. */
function isAsync({ kind }: Task): boolean {
  return kind !== "blocking" && kind !== "block_on";
}

function checkThreshold(name: string, value: number, most = Number.POSITIVE_INFINITY): void {
  if (typeof value === "number" && value >= 0 && value <= most) return;
  const range = Number.isFinite(most) ? `from 0 to ${most}` : "of milliseconds, 0 or more";
  throw new RangeError(`${name}: ${String(value)} cannot be the threshold; give a number ${range}`);
}

/** Finds the task that is running now, and has been for `afterMs` (100) without a break. */
export function blocking({ afterMs = 100 }: { afterMs?: number } = {}): Warning {
  checkThreshold("blocking", afterMs);
  return {
    name: "blocking",
    summary: "blocking the event loop",
    check(task): string | undefined {
      // A task of kind `blocking` has a thread of its own.
      if (task.state !== "running" || task.currentPollMs < afterMs || task.kind === "blocking")
        return undefined;
      return `It has blocked the event loop for ${formatDuration(task.currentPollMs, 2)}, and nothing else can run.`;
    },
  };
}

/** Finds a task that is still in its first poll after `afterMs` (1000). */
export function neverYielded({ afterMs = 1000 }: { afterMs?: number } = {}): Warning {
  checkThreshold("never-yielded", afterMs);
  return {
    name: "never-yielded",
    summary: "never yielded",
    check(task): string | undefined {
      if (task.state !== "running" || task.polls > 1 || task.busyMs < afterMs || !isAsync(task))
        return undefined;
      return `It has not yielded once since it started, ${formatDuration(task.busyMs, 2)} ago.`;
    },
  };
}

/** Finds a task that nothing can wake any more, once it has waited for `afterMs` (0). */
export function lostWaker({ afterMs = 0 }: { afterMs?: number } = {}): Warning {
  checkThreshold("lost-waker", afterMs);
  return {
    name: "lost-waker",
    summary: "can never be woken",
    check(task): string | undefined {
      if (task.state !== "idle" || task.polls === 0 || task.wakers > 0 || !isAsync(task)) return undefined;
      if ((task.sinceLastPollMs ?? 0) < afterMs) return undefined;
      return "It has lost its waker: nothing is left that could settle the promise it awaits.";
    },
  };
}

/** Finds a task that caused more than `percent` (50) of its own wakes. */
export function selfWakes({ percent = 50 }: { percent?: number } = {}): Warning {
  checkThreshold("self-wakes", percent, 100);
  return {
    name: "self-wakes",
    summary: `self-woken over ${percent}% of the time`,
    check(task): string | undefined {
      const share = Math.floor((task.selfWakes * 100) / task.wakes);
      if (!(share > percent) || !isAsync(task)) return undefined;
      return `It woke itself for ${share}% of its wakes (${task.selfWakes} of ${task.wakes}), instead of waiting for an event.`;
    },
  };
}

/** The four built-in warnings, gravest first, with their default thresholds. */
export function defaultWarnings(): Warning[] {
  return [blocking(), neverYielded(), lostWaker(), selfWakes()];
}
