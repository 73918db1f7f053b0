import { type AsyncHook, createHook, executionAsyncResource } from "node:async_hooks";
import { performance } from "node:perf_hooks";
import { clearInterval, setInterval } from "node:timers";
import { isPromise } from "node:util/types";
import { detached, reportError } from "@trace/core";
import type { OpenFeed } from "../feed/feed.ts";
import { now } from "../feed/time.ts";
import { programBelow } from "./location.ts";
import { timerClock } from "./node-internals.ts";
import type { Operation } from "./operation.ts";
import { Resources } from "./resources.ts";
import { createStamp } from "./stamp.ts";
import type { Task } from "./task.ts";
import type { Tasks } from "./tasks.ts";

/** What we know of an async resource other than a promise. */
interface Callback {
  task: Task;
  /** Node's name for the resource, or `OURS`. */
  readonly type: string;
  /** For an immediate, when it was set. */
  readonly created: number;
  readonly operation: Operation | undefined;
}

/** A callback on the stack. */
interface Frame {
  readonly asyncId: number;
  readonly interrupted: Task | undefined;
  readonly operation: Operation | undefined;
}

const OURS = "ours";
const SWEEP_MS = 200;
const { nextTick } = process;
const { nodeTiming } = performance;

/**
 * Follows the event loop through async_hooks: whatever a task sets going runs as that task.
 *
 * An `await` is the hot path. It reads no clock and writes no record unless the task changes: a task stays
 * the running one until another takes over, or until a tick of ours finds that the microtasks have run out.
 */
export class Hooks {
  readonly #tasks: Tasks;
  readonly #resources: Resources;
  readonly #promises = createStamp<Task>();
  readonly #callbacks = createStamp<Callback>();
  readonly #frames: Frame[] = [];
  readonly #dueTime = timerClock();
  readonly #hook: AsyncHook;
  readonly #sweeper: NodeJS.Timeout;
  #inMicrotasks = false;
  #makingOurs = false;
  #idleTime = 0;
  /** What the present turn began with. */
  #opener: Callback | undefined;

  constructor(tasks: Tasks, feed: OpenFeed, locateResources: boolean) {
    this.#tasks = tasks;
    const init = (asyncId: number, type: string, trigger: number, resource: object): void => {
      if (type === "PROMISE") this.#promises.set(resource, tasks.running ?? tasks.outside);
      else this.#init(asyncId, type, trigger, resource);
    };
    this.#resources = new Resources(feed, locateResources ? () => programBelow(init) : undefined);
    this.#hook = createHook({
      init,
      before: (asyncId) => {
        const resource = executionAsyncResource();
        // Keeping other objects away from the promises' stamp keeps its look-up fast.
        const task = resource instanceof Promise ? this.#promises.get(resource) : undefined;
        if (task === undefined) this.#before(asyncId, resource);
        else if (task !== tasks.running || !this.#inMicrotasks) this.#continueAs(task);
      },
      after: (asyncId) => {
        const frames = this.#frames;
        if (frames.length > 0 && frames[frames.length - 1]?.asyncId === asyncId) this.#after();
      },
    }).enable();
    this.#sweeper = this.#ours(() => setInterval(() => this.#sweep(), SWEEP_MS).unref());
    this.#continueAs(tasks.outside);
  }

  /** Gives the rest of the running callback to `task`, and the later callbacks of the same parser too. */
  handOver(task: Task): void {
    const callback = this.#callbacks.get(executionAsyncResource());
    if (callback?.type === "HTTPINCOMINGMESSAGE") callback.task = task;
    if (this.#frames.length > 0) this.#tasks.switchTo(task);
    else this.#continueAs(task);
  }

  close(): void {
    this.#hook.disable();
    clearInterval(this.#sweeper);
    this.#tasks.switchTo(undefined);
  }

  #continueAs(task: Task): void {
    if (!this.#inMicrotasks) {
      // Some promises, as from `Atomics.waitAsync`, are settled by no callback that the hooks hear of.
      if (this.#hasSlept()) this.#startTurn(undefined);
      this.#inMicrotasks = true;
      this.#ours(this.#awaitLastMicrotask);
    }
    this.#tasks.switchTo(task);
  }

  readonly #awaitLastMicrotask = (): void => nextTick(this.#afterLastMicrotask);

  readonly #afterLastMicrotask = (): void => {
    this.#inMicrotasks = false;
    this.#tasks.switchTo(undefined);
  };

  #init(asyncId: number, type: string, trigger: number, resource: object): void {
    const task = this.#tasks.running ?? this.#tasks.outside;
    // An error that left a hook would end the process, and anyone can make a resource of any type.
    try {
      const ours = this.#makingOurs;
      const operation = ours ? undefined : this.#resources.track(type, resource, asyncId, trigger, task.id);
      const created = type === "Immediate" ? now() : 0;
      this.#callbacks.set(resource, { task, type: ours ? OURS : type, created, operation });
    } catch (error) {
      reportError(error);
    }
  }

  #before(asyncId: number, resource: object): void {
    const tasks = this.#tasks;
    const callback = this.#callbacks.get(resource);
    if (callback?.type === OURS) return;
    if (callback === undefined && isPromise(resource)) {
      this.#continueAs(this.#promises.get(resource) ?? tasks.outside); // From another realm, or older than us.
      return;
    }
    if (this.#frames.length === 0 && !this.#inMicrotasks && this.#opensTurn(callback)) {
      this.#startTurn(callback);
      const immediate = callback?.type === "Immediate";
      const due = immediate ? callback.created : callback?.type === "Timeout" ? this.#dueTime(resource) : 0;
      if (due > 0) Object.assign(tasks.turn, { cause: callback?.task, due, immediate });
    }
    this.#frames.push({ asyncId, interrupted: tasks.running, operation: callback?.operation });
    tasks.switchTo(callback?.task ?? tasks.outside);
    callback?.operation?.startPoll();
  }

  #after(): void {
    const { interrupted, operation } = this.#frames.pop() as Frame;
    if (operation !== undefined) this.#resources.afterCallback(operation);
    this.#tasks.switchTo(interrupted);
  }

  #opensTurn(callback: Callback | undefined): boolean {
    if (callback?.type === "TickObject" || callback?.type === "Microtask") return false;
    // The HTTP parser calls back several times for one read: with the head, the body and the end.
    return this.#hasSlept() || callback?.type !== "HTTPINCOMINGMESSAGE" || callback !== this.#opener;
  }

  #startTurn(opener: Callback | undefined): void {
    this.#opener = opener;
    this.#tasks.turn.number++;
    this.#tasks.turn.cause = undefined;
  }

  /** Whether the event loop has waited since this was last asked. */
  #hasSlept(): boolean {
    const before = this.#idleTime;
    this.#idleTime = nodeTiming.idleTime;
    return this.#idleTime !== before;
  }

  #sweep(): void {
    try {
      this.#resources.sweep();
    } catch (error) {
      reportError(error);
    }
  }

  /** What `make` sets going belongs to no task or span, and is not shown. */
  #ours<T>(make: () => T): T {
    this.#makingOurs = true;
    try {
      return detached(make);
    } finally {
      this.#makingOurs = false;
    }
  }
}
