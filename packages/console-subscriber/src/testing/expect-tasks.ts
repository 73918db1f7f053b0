import { AssertionError } from "node:assert";
import { connect } from "@trace/console-api/client";
import type { ConsoleOptions } from "../options.ts";
import { startSession } from "../session.ts";

/** A task that a test expects. A count that is left out is not checked. */
export interface ExpectedTask {
  readonly name: string;
  readonly polls?: number | undefined;
  readonly wakes?: number | undefined;
  readonly selfWakes?: number | undefined;
}

interface SeenTask extends ExpectedTask {
  readonly id: number;
}

const COUNTS = ["polls", "wakes", "selfWakes"] as const;

/** Spelt out in full, so that no `TRACE_CONSOLE_*` variable changes what a test sees. */
const OPTIONS: Required<ConsoleOptions> = {
  address: "127.0.0.1:0",
  rootSpans: true,
  httpRequests: true,
  resourceLocations: false,
  bufferCapacity: 64 * 1024 * 1024,
  drainAt: 0.05,
  maxLive: 65_536,
  publishInterval: 10,
  retention: Infinity,
  maxRetained: 1_000_000,
  histogramMax: 1000,
};

/**
 * Runs `work` under a debugger of its own, reads the tasks through a real client, and rejects with an
 * `AssertionError` unless each expectation is met by a task of its name. Expectations that share a name
 * are matched in the order that the tasks started. Gives what `work` returned.
 *
 * @example
 * await expectTasks([{ name: "nap", polls: 2, wakes: 1 }], () => spawn("nap", () => sleep(5)));
 */
export async function expectTasks<T>(expected: readonly ExpectedTask[], work: () => T): Promise<Awaited<T>> {
  const { instrumentation, thread, close } = startSession(OPTIONS);
  try {
    instrumentation.watchGlobalDefault();
    const address = await thread.listening();
    if (address === undefined) throw new Error("expectTasks: the debugger could not listen on 127.0.0.1");
    const result = await work();
    // The counts stay as they are now, however long the reading takes.
    instrumentation.close();
    const faults = compare(expected, await readTasks(address));
    if (faults.length > 0)
      throw new AssertionError({ message: faults.join("\n"), stackStartFn: expectTasks });
    return result;
  } finally {
    await close();
  }
}

/** The tasks, oldest first. A snapshot can take several updates, which all bear the same time. */
async function readTasks(address: string): Promise<SeenTask[]> {
  const client = connect(address);
  const tasks: SeenTask[] = [];
  let snapshotTime: string | undefined;
  try {
    for await (const { now, taskUpdate } of client.watchUpdates()) {
      snapshotTime ??= JSON.stringify(now);
      if (JSON.stringify(now) !== snapshotTime) break;
      for (const task of taskUpdate?.newTasks ?? []) {
        const id = Number(task.id?.id);
        const name = task.fields.find(({ strName }) => strName === "task.name")?.strVal ?? "";
        const stats = taskUpdate?.statsUpdate.get(id);
        tasks.push({
          id,
          name,
          polls: stats?.pollStats?.polls,
          wakes: stats?.wakes,
          selfWakes: stats?.selfWakes,
        });
      }
    }
  } finally {
    client.close();
  }
  return tasks.sort((a, b) => a.id - b.id);
}

function compare(expected: readonly ExpectedTask[], seen: readonly SeenTask[]): string[] {
  const unmatched = [...seen];
  return expected.flatMap((wanted) => {
    const index = unmatched.findIndex(({ name }) => name === wanted.name);
    const [task] = index < 0 ? [] : unmatched.splice(index, 1);
    const name = JSON.stringify(wanted.name);
    if (task === undefined) {
      const names = [...new Set(seen.map((other) => other.name))];
      const more = names.includes(wanted.name) ? "further " : "";
      return `found no ${more}task named ${name}; the names seen include ${JSON.stringify(names.slice(0, 20))}`;
    }
    return COUNTS.filter((count) => wanted[count] !== undefined && wanted[count] !== task[count]).map(
      (count) => `task ${name}: expected ${count} to be ${wanted[count]}, and it is ${task[count]}`,
    );
  });
}
