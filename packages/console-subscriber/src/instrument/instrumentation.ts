import { type Location, wrapGlobalDefault } from "@trace/core";
import { type Layered, layer } from "@trace/subscriber";
import { createFeed, type Feed, openFeed } from "../feed/feed.ts";
import type { FeedSettings } from "../options.ts";
import { type Spawner, spawners } from "../spawn.ts";
import { Hooks } from "./hooks.ts";
import { trackRequests } from "./requests.ts";
import { SpanTasks } from "./spans.ts";
import { OWN_TARGET, Tasks } from "./tasks.ts";
import { wrapSubscriber } from "./wrap.ts";

/** Writes what this thread does into a feed, from now until it is closed. */
export class Instrumentation implements Spawner {
  readonly feed: Feed;
  readonly #tasks: Tasks;
  readonly #spans: SpanTasks;
  readonly #cleanups: (() => void)[];

  constructor(settings: FeedSettings) {
    this.feed = createFeed(settings.bufferCapacity, settings.maxLive);
    const feed = openFeed(this.feed, settings.drainAt);
    this.#tasks = new Tasks(feed, settings.maxLive);
    this.#spans = new SpanTasks(this.#tasks, settings.rootSpans);
    const hooks = new Hooks(this.#tasks, feed, settings.resourceLocations);
    spawners.add(this);
    this.#cleanups = [() => hooks.close(), () => this.#spans.close(), () => spawners.delete(this)];
    if (settings.httpRequests) this.#cleanups.push(trackRequests(this.#tasks, hooks));
  }

  /** Hears of spans as a layer. Its filter is its own, so the other layers get no span that they did not want. */
  asLayer(): Layered {
    const spans = this.#spans;
    return layer({
      onNewSpan: (span) => spans.onNewSpan(span),
      onRecord: (span) => spans.onRecord(span),
      onEnter: (span) => spans.onEnter(span),
      onExit: (span) => spans.onExit(span),
      onClose: (span) => spans.onClose(span),
    }).withFilter({
      registerCallsite: (metadata) => spans.registerCallsite(metadata),
      enabled: (metadata, _ctx, parent) => spans.wants(metadata, parent),
    });
  }

  /** Hears of spans whichever global subscriber the program sets, if any. */
  watchGlobalDefault(): void {
    this.#cleanups.push(wrapGlobalDefault((inner) => wrapSubscriber(inner, this.#spans)));
  }

  spawn<T>(name: string, location: Location | undefined, run: () => Promise<T>): Promise<T> {
    const tasks = this.#tasks;
    const task = tasks.start("spawn", { name, target: OWN_TARGET, location, fields: {} });
    if (task === undefined) return run();
    const interrupted = tasks.running;
    tasks.switchTo(task);
    try {
      const work = run();
      tasks.dependOn(task, work);
      // The caller gets a later promise: holding that one does not keep `work` from being collected.
      return work.then(
        (value) => {
          tasks.end(task);
          return value;
        },
        (error: unknown) => {
          tasks.end(task);
          throw error;
        },
      );
    } finally {
      tasks.switchTo(interrupted);
    }
  }

  close(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }
}
