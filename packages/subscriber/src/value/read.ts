/**
 * `read` is the only code that decides what a logged object is and which parts it has. Its result is called a
 * reading. Redaction, the formats, recordings, OpenTelemetry attributes, the debugger and the mock each walk a
 * value for their own output, but they all call `read` at every step. So none of them can show a part that
 * redaction did not search.
 *
 * It looks at one level only. The caller has to handle cycles, and limit depth and size.
 */
import { isError, isRendered } from "@trace/core";
import { readError } from "./error.ts";
import { classNameOf, keysOf, tagOf, type Unknown } from "./properties.ts";
import type { CollectionReading, Reading } from "./reading.ts";
import { isClientLiteral } from "./summary/client.ts";
import { summarizeError } from "./summary/error.ts";
import { summarize } from "./summary/live.ts";

const OBJECT: Reading = { kind: "object" };

/** The iterables that are safe to list: they are finite, and iterating does not consume them. */
const COLLECTIONS: ReadonlySet<string> = new Set(["Map", "Set", "Headers", "URLSearchParams", "FormData"]);

const BOXED: ReadonlySet<string> = new Set(["Number", "String", "Boolean", "BigInt", "Symbol"]);

/**
 * A quick test, with no allocation, for an object that `read` would give the kind "object". Like `read`, it may
 * throw.
 * @internal
 */
export function isPlainObject(value: object): boolean {
  return (
    Object.getPrototypeOf(value) === Object.prototype &&
    (value as Unknown).toJSON === undefined &&
    !("headers" in value && isClientLiteral(value))
  );
}

/**
 * Reads an object or function. `maxItems` bounds the items of a collection and the properties of an error.
 * It throws whatever a proxy or a `toJSON` throws.
 */
export function read(value: object, maxItems: number): Reading {
  if (Array.isArray(value)) return { kind: "array", items: value };
  if (typeof value === "function") {
    return { kind: "text", text: `[Function ${String(value.name) || "anonymous"}]` };
  }
  if (isPlainObject(value)) return OBJECT;
  if (isRendered(value)) return { kind: "rendered", rendering: value.rendering, value: value.value };
  if (isError(value)) return summarizeError(value, read) ?? readError(value, maxItems);

  const tag = tagOf(value);
  if (tag === "Date") return { kind: "date", time: Date.prototype.getTime.call(value) };
  if (ArrayBuffer.isView(value) || tag === "ArrayBuffer" || tag === "SharedArrayBuffer") {
    return readBinary(value, tag);
  }
  if (BOXED.has(tag)) return { kind: "replaced", by: "valueOf", value: value.valueOf() };

  // Before `toJSON`, since that of a framework's request lists its credentials.
  const summary = summarize(value as Unknown);
  if (summary !== undefined) return { kind: "replaced", by: "summary", value: summary };

  const { toJSON } = value as Unknown;
  if (typeof toJSON === "function") {
    const json: unknown = toJSON.call(value);
    return json === value ? OBJECT : { kind: "replaced", by: "toJSON", value: json ?? null };
  }
  if (COLLECTIONS.has(tag)) return readCollection(value as Iterable<unknown>, tag, maxItems);
  return keysOf(value).length > 0 ? OBJECT : readEmpty(value, tag);
}

function readBinary(value: object, tag: string): Reading {
  if (!ArrayBuffer.isView(value)) return { kind: "bytes", bytes: new Uint8Array(value as ArrayBuffer) };
  if (tag !== "Uint8Array" && tag !== "DataView") return { kind: "array", items: value as Float64Array };
  return { kind: "bytes", bytes: new Uint8Array(value.buffer, value.byteOffset, value.byteLength) };
}

function readCollection(collection: Iterable<unknown>, tag: string, maxItems: number): CollectionReading {
  const items: unknown[] = [];
  let count = 0;
  for (const item of collection) {
    if (count++ >= maxItems) break;
    items.push(item);
  }
  const { size } = collection as { size?: unknown };
  const type = tag as CollectionReading["type"];
  return { kind: "collection", type, items, size: typeof size === "number" ? size : count };
}

/** An instance with no keys, such as a promise or a regular expression, must not look like `{}`. */
function readEmpty(value: object, tag: string): Reading {
  const name = tag === "Object" ? classNameOf(value) : tag;
  if (name === "Object" || value.constructor === undefined) return OBJECT;
  const text = typeof value.toString === "function" ? String(value) : "[object ";
  return { kind: "text", text: text.startsWith("[object ") ? `[${name || "anonymous"}]` : text };
}
