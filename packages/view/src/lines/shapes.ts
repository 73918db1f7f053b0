// The JSON lines of @trace, pino and Rust's tracing differ mostly in their keys, so one reader handles them
// all. It takes the keys that it knows, and treats every other key as a field.
import { Level } from "@trace/core";
import { isPlainObject, setProperty } from "@trace/subscriber/value";
import type { Line, LineSpan } from "../item.ts";
import { nameOf } from "./renamed.ts";
import { isFatal, parseLevel, parseTimestamp, reviveError } from "./values.ts";

export type Json = Record<string, unknown>;

/** The target of a line, or a span, that names none. */
export const UNKNOWN_TARGET = "app";

const NO_SPANS: readonly LineSpan[] = [];

/**
 * Reads a JSON line as an event, if it has a level, or a message and a time. `container` is from its prefix.
 */
export function toLine(
  json: Json,
  raw: string,
  lastTime: number,
  container: string | undefined,
): Line | undefined {
  let time: number | undefined;
  let level: Level | undefined;
  let message: string | undefined;
  let target: string | undefined;
  let spans: unknown;
  let origin = container ?? "";
  const fields: Json = {};
  const isNested = isObject(json.fields) && json.message === undefined && json.msg === undefined;
  const isPino = typeof json.level === "number" || json.hostname !== undefined;

  for (const key in json) {
    const value = json[key];
    switch (key) {
      case "time":
      case "timestamp":
      case "@timestamp":
        if (time !== undefined) break;
        time = parseTimestamp(value);
        if (time === undefined) break;
        continue;
      case "level":
      case "severity":
      case "log.level":
      case "status":
        if (level !== undefined || (key === "status" && typeof value !== "string")) break;
        level = parseLevel(value);
        if (level === undefined) break;
        if (level === Level.ERROR && isFatal(value)) fields.fatal = true;
        continue;
      case "msg":
      case "message":
        if (
          typeof value !== "string" ||
          message !== undefined ||
          (key === "message" && typeof json.msg === "string")
        )
          break;
        message = value;
        continue;
      case "target":
      case "name":
      case "logger.name":
      case "log.logger":
        if (typeof value !== "string" || target !== undefined || (key === "name") !== isPino) break;
        target = value;
        continue;
      case "pid":
      case "hostname":
        if (typeof value === "object") break;
        origin += value;
        if (isPino) continue;
        break;
      case "span":
      case "spans":
        if (!isScope(value)) break;
        if (spans === undefined || key === "spans") spans = value;
        continue;
      case "fields":
        if (!isNested) break;
        for (const [name, inner] of Object.entries(value as Json)) {
          if (message === undefined && typeof inner === "string" && (name === "message" || name === "msg"))
            message = inner;
          else addField(fields, name, inner);
        }
        continue;
      case "traceId":
        // In the flag's lines a user's field of that name is under `fields`.
        if (isNested) continue;
        break;
      case "ecs.version":
        continue;
    }
    addField(fields, key, value, json);
  }
  if (level === undefined && (message === undefined || time === undefined)) return undefined;
  if (json.stack_trace !== undefined || json.stackTrace !== undefined) joinError(json, fields);
  if (container !== undefined) fields.container ??= container;
  target ??= UNKNOWN_TARGET;
  return {
    kind: "line",
    time: time ?? lastTime,
    level: level ?? Level.INFO,
    target,
    message: message ?? "",
    spans:
      spans === undefined ? requestOf(fields, target) : [spans].flat().map((span) => toSpan(span as Json)),
    fields,
    origin,
    raw,
  };
}

/** If two keys collide, such as a constant field and an event's field, the later one is prefixed with `_`. */
function addField(fields: Json, key: string, value: unknown, line?: Json): void {
  const revived = typeof value === "object" ? reviveError(value) : value;
  let name = nameOf(key, line);
  while (Object.hasOwn(fields, name)) name = `_${name}`;
  if (name[0] === "_") setProperty(fields, name, revived);
  else fields[name] = revived;
}

/** The `gcp` and `aws` presets write an error's stack trace under a separate key. This puts it back. */
function joinError({ error, stack_trace, stackTrace }: Json, fields: Json): void {
  const stack = Array.isArray(stackTrace) ? stackTrace.join("\n") : stack_trace;
  if (!isObject(error) || typeof stack !== "string") return;
  fields.error = reviveError({ ...error, stack });
  for (const key of ["stack_trace", "stackTrace", "errorType", "errorMessage"]) delete fields[key];
}

function isObject(value: unknown): value is Json {
  return typeof value === "object" && value !== null && isPlainObject(value);
}

function isScope(value: unknown): boolean {
  return [value].flat().every((span) => isObject(span) && typeof span.name === "string");
}

function toSpan({ name, ...rest }: Json): LineSpan {
  const { spanId, spanTarget, spanStart, ...others } = rest;
  const hasIds = typeof spanId === "string" && typeof spanTarget === "string";
  const fields: Json = {};
  for (const [key, value] of Object.entries(hasIds ? others : rest)) addField(fields, key, value);
  const ids = hasIds && { id: spanId, target: spanTarget, start: parseTimestamp(spanStart, true) };
  return { name: name as string, fields, ...ids };
}

/**
 * A flat line has no spans. If it has a request id, this makes a `request` span and moves the request's
 * fields to it.
 */
function requestOf(fields: Json, target: string): readonly LineSpan[] {
  const req = isObject(fields.req) ? fields.req : undefined;
  const key = fields.requestId === undefined ? "reqId" : "requestId";
  const id = fields[key] ?? req?.id;
  if (typeof id !== "string" && typeof id !== "number") return NO_SPANS;
  const own: Json = {};
  if (typeof req?.url === "string")
    Object.assign(own, { method: req.method, path: req.url.split("?", 1)[0] });
  // In the line of an outgoing call, `method` is that call's.
  for (const name of target === "http::client" ? ["path", "route", key] : ["method", "path", "route", key]) {
    if (fields[name] === undefined || (name !== key && key === "reqId")) continue;
    own[name] = fields[name];
    fields[name] = undefined;
  }
  own[key] = id;
  return [{ name: "request", fields: own }];
}
