import { isError, reportError, type Span } from "@trace/core";
import type { Delivery } from "../job/delivery.ts";
import { Job } from "../job/job.ts";
import { Caller, outsideRequests } from "../operation/caller.ts";
import { follow } from "../operation/follow.ts";
import { runMuted } from "../operation/mute.ts";
import { Operation, type OperationDefaults } from "../operation/operation.ts";
import { followThenable, isThenable } from "../operation/thenable.ts";
import type { Work } from "../operation/work.ts";
import { enterOnChannel, onChannel } from "../patch/channel.ts";
import { type Around, patchMethod } from "../patch/method.ts";
import type { Undo } from "../patch/undo.ts";
import { guard } from "./guard.ts";
import type { Kit, TraceOptions } from "./kit.ts";

interface Settings {
  readonly name: string;
  readonly target: string;
  readonly slowMs: number;
}

const NOT_ASYNC = "the program cannot wait for it; do not make it async";

/** The kit of one instrumentation, for all copies of its library. */
export class LibraryKit implements Kit {
  readonly #settings: Settings;
  readonly #undos: Undo[];
  /** For each patched object, what has been done to which of its methods. */
  readonly #patched = new Map<object, Set<unknown>>();
  readonly #channels = new Set<string>();
  readonly #reported = new Set<string>();
  /** Made for the first operation, by when any other tracer has patched the library too. */
  #defaults: OperationDefaults | undefined;

  /** A way to undo each patch is added to `undos`. */
  constructor(settings: Settings, undos: Undo[]) {
    this.#settings = settings;
    this.#undos = undos;
  }

  trace<Self extends object>(
    object: Self,
    name: PropertyKey,
    describe: (args: unknown[], self: Self, thenable?: unknown) => Work | undefined,
    options: TraceOptions = {},
  ): void {
    if (typeof Reflect.get(object, name) !== "function")
      this.#report(name, new Error("there is no such method"));
    const returnsPromise = isAsync(Reflect.get(object, name));
    const { freshPromise = returnsPromise, callback = !returnsPromise, lazy = false, addHeaders } = options;
    /** A library may call the method again with our callback, to retry or to requeue. That is the same work. */
    const callbacks = new WeakSet<object>();
    const start = (args: unknown[], self: Self, thenable?: unknown): Operation | undefined => {
      const work = this.attempt(name, () => describe(args, self, thenable));
      return work ? this.attempt(name, () => this.start(work)) : undefined;
    };

    this.#add<Self>("trace", object, name, (method, self, args) => {
      if (lazy) {
        const result = method.apply(self, args);
        if (isThenable(result)) followThenable(result, () => start(args, self, result));
        return result;
      }
      // A caller that passes its own arguments on may leave `undefined` after the callback.
      const at = args.findLastIndex((arg) => arg !== undefined);
      const last = args[at];
      const operation = callbacks.has(last as object) ? undefined : start(args, self);
      if (operation === undefined) return method.apply(self, args);
      const ending = callback && isCallback(last) ? operation.callback(last) : undefined;
      if (ending) callbacks.add(ending);
      try {
        // Any other function, such as a task for a queue, is part of the work, and runs in its span.
        const rest = ending ? args.with(at, undefined) : args;
        const sent = addHeaders && this.attempt(name, () => addHeaders(rest, operation.traceHeaders()));
        const result = operation.span.run(() => {
          const given = bound(sent ?? rest);
          if (ending) given[at] = ending;
          return method.apply(self, given);
        });
        return ending ? result : follow(operation, result, freshPromise);
      } catch (error) {
        operation.fail(error);
        throw error;
      }
    });
  }

  bind(object: object, name: PropertyKey): void {
    this.#add("bind", object, name, (method, self, args) => method.apply(self, bound(args)));
  }

  detach(object: object, name: PropertyKey): void {
    this.#add("detach", object, name, (method, self, args) => {
      const given = bound(args);
      return outsideRequests(() => method.apply(self, given));
    });
  }

  mute(object: object, name: PropertyKey): void {
    this.#add("mute", object, name, (method, self, args) => runMuted(true, () => method.apply(self, args)));
  }

  unmute(object: object, name: PropertyKey): void {
    this.#add("unmute", object, name, (method, self, args) =>
      runMuted(false, () => method.apply(self, args)),
    );
  }

  patch<Self extends object>(object: Self, name: PropertyKey, around: Around<Self>): void {
    if (isAsync(around)) this.#report(name, new Error(NOT_ASYNC));
    else this.#add("patch", object, name, around);
  }

  subscribe<Message>(channel: string, listener: (message: Message) => void): void {
    if (this.#channels.has(channel)) return;
    this.#channels.add(channel);
    this.#undos.push(
      onChannel<Message>(channel, (message) => this.attempt(channel, () => listener(message))),
    );
  }

  enter<Message>(channel: string, spanFor: (message: Message) => Span | undefined): void {
    if (this.#channels.has(`enter ${channel}`)) return;
    this.#channels.add(`enter ${channel}`);
    this.#undos.push(
      enterOnChannel<Message>(channel, (message) => this.attempt(channel, () => spanFor(message))),
    );
  }

  start(work: Work): Operation {
    if (typeof work.name !== "string")
      throw new TypeError('the work has no name; give one such as { name: "send" }');
    return new Operation(work, this.#getDefaults());
  }

  startJob(delivery: Delivery): Job {
    return new Job(delivery, this.#getDefaults());
  }

  /** Runs the instrumentation's own code. If it throws, that is reported once for `place`. */
  attempt<T>(place: PropertyKey, fn: () => T): T | undefined {
    try {
      const result = fn();
      if (!(result instanceof Promise)) return result;
      result.catch(() => {});
      throw new Error(NOT_ASYNC);
    } catch (mistake) {
      this.#report(place, mistake);
      return undefined;
    }
  }

  #getDefaults(): OperationDefaults {
    this.#defaults ??= {
      ...this.#settings,
      isExported: ![...this.#patched.keys()].some(hasOpenTelemetryWrapper),
      onMistake: (mistake, place) => this.#report(place, mistake),
    };
    return this.#defaults;
  }

  #add<Self>(kind: string, object: object, name: PropertyKey, around: Around<Self>): void {
    const done = this.#patched.get(object) ?? new Set();
    const key = `${kind} ${String(name)}`;
    if (done.has(key)) return;
    this.#undos.push(
      patchMethod(
        object,
        name,
        guard(around, (mistake) => this.#report(name, mistake)),
      ),
    );
    this.#patched.set(object, done.add(key));
  }

  #report(place: PropertyKey, mistake: unknown): void {
    const where = String(place);
    if (this.#reported.has(where)) return;
    this.#reported.add(where);
    const reason = isError(mistake) ? mistake.message : `it threw a ${typeof mistake}`;
    const message = `the instrumentation of ${this.#settings.name} failed in ${where}: ${reason}`;
    const error = new Error(message, { cause: mistake });
    // Point at the mistake, and not at this line.
    if (isError(mistake))
      error.stack = [`Error: ${message}`, ...(mistake.stack?.match(/^ +at .*/gm) ?? [])].join("\n");
    reportError(error);
  }
}

function bound(args: unknown[]): unknown[] {
  if (!args.some(isCallback)) return args;
  const caller = new Caller();
  return args.map((arg) => (isCallback(arg) ? caller.bind(arg) : arg));
}

/** Whether `value` is a function, and not a class, whose `prototype` is read-only. */
function isCallback(value: unknown): value is object {
  return (
    typeof value === "function" && Object.getOwnPropertyDescriptor(value, "prototype")?.writable !== false
  );
}

function isAsync(method: unknown): boolean {
  return Object(method)[Symbol.toStringTag] === "AsyncFunction";
}

/** OpenTelemetry marks its wrappers. If it traces the library too, exporting our spans would show each call twice. */
function hasOpenTelemetryWrapper(object: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(object)).some(
    ({ value }) => typeof value === "function" && value.__wrapped === true,
  );
}
