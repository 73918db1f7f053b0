import type { Fields } from "@trace/core";
import type { FormatOptions } from "../format.ts";

/** The keys that the JSON format writes itself. The `keys` option renames these, and `threadName`. */
export type JsonKey =
  | "timestamp"
  | "level"
  | "message"
  | "fields"
  | "target"
  | "span"
  | "spans"
  | "file"
  | "line"
  | "pid"
  | "threadId";

/** The log services and tools whose lines `json` can write. */
export type PresetName = "pino" | "gcp" | "aws" | "datadog" | "ecs";

/**
 * The options of `json`.
 *
 * @typeParam Name - The type of `preset`, as in `JsonOptions<"gcp">`. `json` itself takes every preset.
 */
export interface JsonOptions<Name extends PresetName = "pino"> extends FormatOptions {
  /**
   * Put the message and the event's fields at the top level, instead of under `fields`.
   * @default false, or true with a preset
   */
  readonly flatten?: boolean | undefined;
  /**
   * Write the innermost span as `span`.
   * @default true, or false with a preset
   */
  readonly currentSpan?: boolean | undefined;
  /**
   * Write all the spans, root first, as `spans`.
   * @default true, or false with a preset
   */
  readonly spanList?: boolean | undefined;
  /**
   * Merge the spans' fields into the top level. If names collide, the innermost wins.
   * @default false, or true with a preset
   */
  readonly spanFields?: boolean | undefined;
  /**
   * Add `spanId`, `spanTarget` and `spanStart` to each span in `span` and `spans`, for `trace-view`.
   * @default false
   */
  readonly spanIds?: boolean | undefined;
  /**
   * Add `traceId` to the top level of each line in a request or job, even if a filter has disabled its span.
   * @default false
   */
  readonly traceId?: boolean | undefined;
  /** Renames the format's own keys, as in `{ message: "msg" }`. */
  readonly keys?: { readonly [Key in JsonKey | "threadName"]?: string | undefined } | undefined;
  /** Constant fields for the top level of every line, such as `{ service: "shop" }`. */
  readonly fields?: Fields | undefined;
  /**
   * Writes flat lines, with the level, time, error and trace ids where Google Cloud, AWS Lambda, Datadog,
   * Elastic or pino's tools look for them. Other options override the preset's.
   */
  readonly preset?: Name | undefined;
}
