import { type Fields, Level, levelName } from "@trace/core";
import type { TraceIds } from "@trace/core/ids";
import { builtin, variable } from "../../host.ts";
import { freeKey } from "../reserved.ts";
import { ecsPlaces } from "./ecs/places.ts";
import { fit, lineType } from "./ecs/schema.ts";
import type { JsonOptions, PresetName } from "./options.ts";
import type { Place } from "./places.ts";

/** An error as `toJson` writes it. */
export interface PlainError {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly stack?: unknown;
  readonly cause?: unknown;
}

/** The line that one log service or tool expects. */
export interface Preset {
  /** The defaults of the other options. */
  readonly options: JsonOptions;
  /** `fatal` is set for an error event that has `fatal: true`. */
  level(level: Level, fatal: boolean): string | number;
  /** Where a field may go, for a service whose keys have types. */
  readonly places?: (name: string) => readonly Place[];
  /** The longest line that the service takes. */
  readonly maxLineBytes?: number;
  /** Keys that no field may use. */
  readonly reserved?: readonly string[];
  /** The fields that replace an event's first error. `key` is that error's usual key. */
  error(error: PlainError, key: string): Fields;
  /** The key of each trace id, and a function that gives its value. */
  readonly trace?: Readonly<Record<string, (ids: TraceIds) => string | boolean>>;
}

const FLAT: JsonOptions = { flatten: true, currentSpan: false, spanList: false, spanFields: true };

/** Cloud Logging, CloudWatch's agents and Datadog's Agent take 256 KiB, which includes what they add to a line. */
const MAX_LINE_BYTES = 250_000;

/** Datadog takes a line's host, date, message, level, service, source and trace from any of these. */
const DATADOG_KEYS: readonly string[] = [
  ["host", "hostname", "syslog", "syslog.hostname"],
  [
    "date",
    "timestamp",
    "@timestamp",
    "_timestamp",
    "Timestamp",
    "eventTime",
    "published_date",
    "syslog.timestamp",
  ],
  ["msg", "log", "severity", "level", "syslog.severity"],
  ["service", "syslog.appname", "dd.service", "source", "ddsource"],
  ["dd.trace_id", "contextMap.dd.trace_id", "named_tags.dd.trace_id"],
  ["dd.span_id", "contextMap.dd.span_id", "named_tags.dd.span_id"],
].flat();

const GCP_SEVERITIES: Readonly<Record<Level, string>> = {
  [Level.ERROR]: "ERROR",
  [Level.WARN]: "WARNING",
  [Level.INFO]: "INFO",
  [Level.DEBUG]: "DEBUG",
  [Level.TRACE]: "DEBUG",
};

/** Each preset is a function, because some read the environment. */
export const PRESETS: Readonly<Record<PresetName, () => Preset>> = {
  pino: () => ({
    options: {
      ...FLAT,
      time: "epoch",
      pid: true,
      keys: { timestamp: "time", message: "msg", target: "name" },
      fields: { hostname: builtin?.("node:os").hostname() },
    },
    level: (level, fatal) => (fatal ? 60 : 10 * (Level.TRACE + 1 - level)),
    error: (error, key) => ({ [key]: { type: error.name, ...error } }),
  }),

  gcp() {
    const project = variable("GOOGLE_CLOUD_PROJECT");
    const prefix = project ? `projects/${project}/traces/` : "";
    return {
      options: { ...FLAT, keys: { timestamp: "time", level: "severity" } },
      level: (level, fatal) => (fatal ? "CRITICAL" : GCP_SEVERITIES[level]),
      reserved: ["error", "stack_trace", "timestamp", "timestampSeconds", "timestampNanos"],
      maxLineBytes: MAX_LINE_BYTES,
      error: (error) => ({ stack_trace: stackOf(error), error: { ...error, stack: undefined } }),
      trace: {
        "logging.googleapis.com/trace": ({ traceId }) => prefix + traceId,
        "logging.googleapis.com/spanId": ({ spanId }) => spanId,
        "logging.googleapis.com/trace_sampled": ({ sampled }) => sampled,
      },
    };
  },

  aws: () => ({
    options: FLAT,
    level: (level, fatal) => (fatal ? "FATAL" : levelName(level).toUpperCase()),
    reserved: ["error", "errorType", "errorMessage", "stackTrace"],
    maxLineBytes: MAX_LINE_BYTES,
    error: (error) => ({
      errorType: error.name,
      errorMessage: error.message,
      stackTrace: stackOf(error).split("\n"),
      error: { ...error, stack: undefined },
    }),
    trace: { traceId: ({ traceId }) => traceId, spanId: ({ spanId }) => spanId },
  }),

  datadog: () => ({
    // Datadog reads the level from `status` before any other key, so a user's field must not take it.
    options: { ...FLAT, keys: { level: "status", target: "logger.name" } },
    level: (level, fatal) => (fatal ? "critical" : levelName(level)),
    reserved: ["error", ...DATADOG_KEYS],
    maxLineBytes: MAX_LINE_BYTES,
    error: (error) => ({
      error: reshape(error, { kind: error.name, message: error.message, stack: stackOf(error) }),
    }),
    trace: { trace_id: ({ traceId }) => traceId, span_id: ({ spanId }) => spanId },
  }),

  ecs: () => ({
    options: {
      ...FLAT,
      keys: {
        timestamp: "@timestamp",
        level: "log.level",
        target: "log.logger",
        file: "log.origin.file.name",
        line: "log.origin.file.line",
        pid: "process.pid",
        threadId: "process.thread.id",
        threadName: "process.thread.name",
      },
      fields: { "ecs.version": "8.11.0" },
    },
    level: (level, fatal) => (fatal ? "fatal" : levelName(level)),
    places: ecsPlaces,
    reserved: ["error", "log", "ecs", "trace", "span"],
    error(error) {
      const parts = { type: error.name, message: error.message, stack_trace: stackOf(error) };
      return { error: fit(lineType().get("error"), reshape(error, parts)) };
    },
    trace: { "trace.id": ({ traceId }) => traceId, "span.id": ({ spanId }) => spanId },
  }),
};

/** `parts`, and then the error's properties. One that is named like a part, as Mongoose's `kind` is, gets a `_`. */
function reshape({ name, message, stack, ...properties }: PlainError, parts: Fields): Fields {
  const reserved = new Set(Object.keys(parts));
  const others = Object.entries(properties).map(([key, value]) => [freeKey(key, reserved), value]);
  return { ...parts, ...Object.fromEntries(others) };
}

/** The stack traces of an error and its causes as one string, because a service shows only one. */
function stackOf(error: PlainError): string {
  const stacks: string[] = [];
  for (
    let link: PlainError | undefined = error;
    link?.message !== undefined;
    link = link.cause as PlainError | undefined
  ) {
    stacks.push(ownStack(link));
  }
  return stacks.join("\nCaused by: ");
}

/**
 * Services use a stack trace's first line as the title. So this adds the message if it was set after the
 * stack trace was captured.
 */
function ownStack({ name, message, stack }: PlainError): string {
  const title = `${String(name)}: ${String(message)}`;
  if (typeof stack !== "string") return title;
  if (stack.includes(String(message))) return stack;
  const frames = stack.indexOf("\n    at ");
  return frames < 0 ? `${title}\n${stack}` : title + stack.slice(frames);
}
