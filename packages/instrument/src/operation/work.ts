import type { LevelLike } from "@trace/core";

/**
 * Describes one piece of work that a library does for the program, such as a query. Only `name` is needed.
 *
 * It gets a span, and one event when it ends: `NAME completed` or `NAME aborted`, or the warning `slow NAME` or
 * `NAME failed`.
 */
export interface Work {
  /** The span's name. */
  readonly name: string;
  /** The span's fields. They are logged as they are, so leave out the values that the program passed. */
  readonly fields?: Readonly<Record<string, unknown>> | undefined;
  /**
   * The span's target.
   * @default the instrumentation's
   */
  readonly target?: string | undefined;
  /**
   * The span's level.
   * @default "info"
   */
  readonly level?: LevelLike | undefined;
  /**
   * The event's target.
   * @default the span's
   */
  readonly eventTarget?: string | undefined;
  /**
   * The event's level, unless it is a warning.
   * @default "debug"
   */
  readonly eventLevel?: LevelLike | undefined;
  /**
   * The event's level if the work fails. Give `"error"` where the program does not learn of the failure.
   * @default "warn"
   */
  readonly failureLevel?: LevelLike | undefined;
  /** Other words for the event. */
  readonly messages?: { readonly [Outcome in "completed" | "slow" | "failed"]?: string } | undefined;
  /**
   * After how many milliseconds it counts as slow. Give `Infinity` for work that is meant to wait.
   * @default the `slowMs` that the instrumentation was applied with
   */
  readonly slowMs?: number | undefined;
  /** The connection that it needs. If that emits `error`, `end` or `close` first, the work has failed. */
  readonly connection?: object | undefined;
  /** Returns the error in a result, for a library that reports some failures that way. */
  errorIn?(result: unknown): unknown;
  /** Returns true for an error that is no failure, as when the library tries again by itself. The work is then aborted. */
  isExpected?(error: unknown): boolean;
  /**
   * Returns what to log for an error.
   * @default its class, codes and stack frames, since a message may quote values
   */
  describeError?(error: unknown): unknown;
}
