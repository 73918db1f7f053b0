import type { Task } from "../state/task.ts";

/** A check that every task goes through at every update. */
export interface Warning {
  /** What `--warn`, `--allow`, the filter and JSON output call it, such as `lost-waker`. */
  readonly name: string;
  /** What follows "3 tasks" above the table, such as `blocking the event loop`. */
  readonly summary: string;
  /** Says what is wrong with `task`, or gives `undefined` if nothing is. */
  check(task: Task): string | undefined;
}

/** What one warning has to say about one task. */
export interface Finding {
  readonly warning: Warning;
  /** The warning's place in the list. The first is the gravest. */
  readonly rank: number;
  readonly message: string;
}

function check(warning: Warning, task: Task): string | undefined {
  try {
    return warning.check(task);
  } catch (error) {
    return `The check for ${warning.name} threw ${String(error)}`;
  }
}

/** What `warnings` find in `task`, gravest first. */
export function inspect(task: Task, warnings: readonly Warning[]): Finding[] {
  const findings: Finding[] = [];
  warnings.forEach((warning, rank) => {
    const message = check(warning, task);
    if (message) findings.push({ warning, rank, message: String(message) });
  });
  return findings;
}
