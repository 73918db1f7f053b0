import { existsSync } from "node:fs";
import { join } from "node:path";
import { connect } from "@trace/console-api/client";
import { expect, onTestFinished, vi } from "vitest";
import { startNode, tempDirectory } from "../support/process.ts";
import { derive, RULES } from "./rules.ts";

export const REGISTER = ["--import", "@trace/console-subscriber/register"];

/** What each program starts with. It lives until its input ends, and `line()` waits for the test's `go()`. */
const PRELUDE = `
  import { setImmediate as immediate, setTimeout as sleep } from "node:timers/promises";
  import { consoleLayer, feedLayer, spawn } from "@trace/console-subscriber";
  import { tracer } from "@trace/core";
  const log = tracer("app");
  const spin = (ms) => { for (const end = performance.now() + ms; performance.now() < end; ); };
  const line = () => new Promise((resolve) => process.stdin.once("data", resolve));
  const forever = () => new Promise((resolve) => setTimeout(resolve, 1e6));
  process.stdin.resume().on("end", () => process.exit());
`;

export const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 10 });

/** Runs `source` under the debugger, on a Unix socket of its own. `options` are `TRACE_CONSOLE_*` variables. */
export function startApp(source, options = {}, flags = REGISTER) {
  const path = join(tempDirectory(), "console.sock");
  const variables = Object.entries({ ADDRESS: `unix:${path}`, PUBLISH_INTERVAL: "20ms", ...options });
  const env = Object.fromEntries(variables.map(([name, value]) => [`TRACE_CONSOLE_${name}`, String(value)]));
  const app = startNode(PRELUDE + source, { flags, env, cwd: import.meta.dirname });
  return {
    ...app,
    path,
    go: () => app.child.stdin.write("\n"),
    printed: (text) => until(() => expect(app.output.stdout, app.output.stderr).toContain(text)),
    async attach() {
      await until(() => expect(existsSync(path), app.output.stderr).toBe(true));
      return attach(`unix:${path}`);
    },
  };
}

/** Follows a server as tokio-console would. The test fails if any update breaks one of that client's rules. */
export async function attach(address) {
  const view = await until(async () => {
    const client = connect(address);
    onTestFinished(() => client.close());
    const stream = client.watchUpdates();
    const attached = new View(client);
    attached.apply((await stream.next()).value);
    void attached.follow(stream);
    return attached;
  });
  onTestFinished(() => expect(view.broken.slice(0, 3)).toEqual([]));
  return view;
}

class View {
  updates = [];
  metadata = new Map();
  tasks = new Map();
  resources = new Map();
  ops = new Map();
  dropped = { tasks: 0, resources: 0, ops: 0 };
  broken = [];

  constructor(client) {
    this.client = client;
  }

  async follow(stream) {
    try {
      for await (const update of stream) this.apply(update);
    } catch (error) {
      this.error = error;
    }
  }

  apply(update) {
    this.updates.push(update);
    for (const { id, metadata } of update.newMetadata.metadata) this.metadata.set(id.id, metadata);
    this.#merge("tasks", update.taskUpdate.newTasks, update.taskUpdate);
    this.#merge("resources", update.resourceUpdate.newResources, update.resourceUpdate);
    this.#merge("ops", update.asyncOpUpdate.newAsyncOps, update.asyncOpUpdate);
    for (const [rule, check] of Object.entries(RULES)) {
      for (const [part, holds] of check(update, this)) if (!holds) this.broken.push({ rule, part });
    }
  }

  #merge(kind, news, { statsUpdate, droppedEvents }) {
    this.dropped[kind] += droppedEvents;
    for (const entity of news) this[kind].set(entity.id.id, { ...entity });
    for (const [id, stats] of statsUpdate) if (this[kind].has(id)) this[kind].get(id).stats = stats;
  }

  /** The tasks, or those of one name, with what a client derives. */
  list(name) {
    const { now } = this.updates.at(-1);
    return [...this.tasks.values()]
      .filter(({ fields }) => name === undefined || fields[0].strVal === name)
      .map(({ id, fields, metadata, location, parents, stats }) => ({
        ...{ id: id.id, name: fields[0].strVal, fields: byName(fields), location, parent: parents[0]?.id },
        ...{ target: this.metadata.get(metadata.id).target, wakes: stats.wakes, selfWakes: stats.selfWakes },
        ...derive(stats, now),
      }));
  }

  /** Waits until the first task of this name matches `shape`. */
  task(name, shape = {}) {
    return until(() => {
      const [task] = this.list(name);
      expect(task, name).toMatchObject({ name, ...shape });
      return task;
    });
  }

  /** Waits for this many more updates. */
  async ticks(count) {
    const wanted = this.updates.length + count;
    await until(() => expect(this.updates.length).toBeGreaterThanOrEqual(wanted));
  }
}

export function byName(fields) {
  return Object.fromEntries(
    fields.map((one) => [one.strName, one.strVal ?? one.debugVal ?? one.u64Val ?? one.i64Val ?? one.boolVal]),
  );
}
