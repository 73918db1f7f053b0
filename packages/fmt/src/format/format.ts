import type { Event, Needs, Span } from "@trace/core";
import { ANY, BOOLEAN, lenient, type Rules } from "@trace/core/options";
import type { ByteBuffer, Limits } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import type { Timer } from "./time.ts";

/** Turns an event into the text that is written, called a record. Several layers may share one format. */
export interface Format {
  /** What the format needs captured, such as call locations. Its layer asks for these. */
  readonly needs?: Needs | undefined;
  /** False for a format that shows no time. A span's `close` event then has no durations either. */
  readonly timed?: boolean | undefined;
  /** Called when a span opens, for a format that shows when that was. */
  onNewSpan?: ((span: Span) => void) | undefined;
  /** Returns the record, ending in a newline. It has colors only if `ansi` is true. */
  format(event: Event, ctx: Context, ansi?: boolean): string;
  /**
   * Appends the same record as UTF-8, for writers that take bytes. When colors are on, this is used only with
   * {@link Format.encodesColors}.
   */
  encode?(event: Event, ctx: Context, out: ByteBuffer, ansi?: boolean): void;
  /** Whether `encode` follows its `ansi` argument. If not, records with colors come from `format`. */
  readonly encodesColors?: boolean | undefined;
}

/** The options that every format has. */
export interface FormatOptions {
  /**
   * How to show the time, or `false` to leave it out.
   * @default "utc"
   */
  readonly time?: Timer | boolean | undefined;
  /**
   * Show the level.
   * @default true
   */
  readonly level?: boolean | undefined;
  /**
   * Show the target.
   * @default true
   */
  readonly target?: boolean | undefined;
  /**
   * Show the file and line of each call. Without the build plugin, this costs a stack trace for each call.
   * @default false
   */
  readonly location?: boolean | undefined;
  /**
   * Show the process id.
   * @default false
   */
  readonly pid?: boolean | undefined;
  /**
   * Show the worker thread's id, which is 0 on the main thread.
   * @default false
   */
  readonly threadId?: boolean | undefined;
  /**
   * Show the thread's name: `main`, the `name` option of its `Worker` (from Node 22.20 and 24.6), or else
   * `worker-` and its {@link FormatOptions.threadId | id}. Give a string to choose the name yourself.
   * @default false
   */
  readonly threadName?: boolean | string | undefined;
  /** The limits at which long, wide and deep values are truncated. */
  readonly limits?: Limits | undefined;
}

export const FORMAT_RULES: Rules<FormatOptions> = {
  time: { ...ANY, aliases: ["timestamp"] },
  level: {
    ...lenient(BOOLEAN),
    advice: "use true or false to show or hide it, and a filter to choose levels",
  },
  target: lenient(BOOLEAN),
  location: { ...lenient(BOOLEAN), aliases: ["file", "line", "caller"] },
  pid: lenient(BOOLEAN),
  threadId: lenient(BOOLEAN),
  threadName: {
    accepts: (value) => typeof value === "boolean" || typeof value === "string",
    advice: "use true, false or a name",
  },
  limits: ANY,
};
