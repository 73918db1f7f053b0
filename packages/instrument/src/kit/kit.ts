import type { Span } from "@trace/core";
import type { Delivery } from "../job/delivery.ts";
import type { Job } from "../job/job.ts";
import type { Operation } from "../operation/operation.ts";
import type { Work } from "../operation/work.ts";
import type { Around } from "../patch/method.ts";

/** What {@link Kit.trace} cannot tell by looking at a method. */
export interface TraceOptions {
  /**
   * Each call returns a new promise, and the library keeps no hold of it. The program then gets a derived one, so that
   * a rejection which it forgets is still unhandled. Without this it gets the same promise, which counts as handled.
   * @default true for an `async` function
   */
  readonly freshPromise?: boolean | undefined;
  /**
   * A function that is the last argument is a callback, which the library calls once, when the work has ended.
   * @default false for an `async` function, and otherwise true
   */
  readonly callback?: boolean | undefined;
  /**
   * The method returns a thenable, such as a query builder, whose work starts when the program awaits it. The work is
   * described then, and `describe` gets the thenable as well.
   * @default false
   */
  readonly lazy?: boolean | undefined;
  /**
   * Returns the arguments with the operation's trace headers added, for work that another process goes on with. It
   * must copy whatever it changes, since the arguments are the program's. It does not apply to a `lazy` method.
   */
  addHeaders?(args: readonly unknown[], headers: Readonly<Record<string, string>>): unknown[];
}

/**
 * The tools that an instrumentation's `patch` gets. Whatever they do is undone with the instrumentation. Each ignores
 * a method that it has patched already. One that is missing is ignored too, except that `trace` reports it.
 *
 * If a function that you give them throws, that is reported once, and the program's call goes ahead untraced.
 */
export interface Kit {
  /**
   * Makes each call of a method an operation, unless `describe` returns nothing. The method runs in its span.
   *
   * If the last argument is a function, that is the callback, of the form `(error, result)`. Otherwise the result says
   * when the work ends: a promise, a thenable, a stream or other emitter, an async iterator, or a plain value.
   * An emitter ends it with `end`, `finish`, `close` or `error`. The callback and the listeners run in the caller's
   * context, and any other function among the arguments in the span.
   */
  trace<Self extends object>(
    object: Self,
    name: PropertyKey,
    describe: (args: unknown[], self: Self, thenable?: unknown) => Work | undefined,
    options?: TraceOptions,
  ): void;
  /** Makes the functions that are passed to a method run in the caller's context. It opens no span. */
  bind(object: object, name: PropertyKey): void;
  /**
   * Like `bind`, and runs the method itself outside every request. Use it on whatever opens a connection, which
   * outlives the request that happened to need it first.
   */
  detach(object: object, name: PropertyKey): void;
  /**
   * Hides the operations of a method and of all that it starts, such as the Redis commands with which a queue polls.
   * They show again in a job, and in a method that is given to `unmute` or `detach`.
   */
  mute(object: object, name: PropertyKey): void;
  /** Ends the effect of `mute` for a method through which the library calls the program, such as `emit`. */
  unmute(object: object, name: PropertyKey): void;
  /**
   * Sends each call of a method through `around`, for what the others cannot do. If that never calls the method, or
   * drops its result or error, the kit makes up for it.
   */
  patch<Self extends object>(object: Self, name: PropertyKey, around: Around<Self>): void;
  /**
   * Subscribes to a diagnostics channel. A channel fires when the library acts, which behind a pool or a queue is in
   * the context of whoever freed it.
   */
  subscribe<Message>(channel: string, listener: (message: Message) => void): void;
  /**
   * For the `start` channel of a tracing channel, such as `tracing:graphql:execute:start`. Runs the work that each
   * message announces in the span that `spanFor` returns, if any.
   */
  enter<Message>(channel: string, spanFor: (message: Message) => Span | undefined): void;
  /** Starts an operation that you end yourself, with the instrumentation's target and limit for slowness. */
  start(work: Work): Operation;
  /** Starts the job for a message that has arrived. Give its `handle` the program's handler, or end it yourself. */
  startJob(delivery: Delivery): Job;
}
