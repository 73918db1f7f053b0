import { isError, placeholder, type Span, spanTrace } from "@trace/core";
import { BOXED, base64Text, bytesOf, COLLECTIONS, opaqueText, tagOf } from "./builtins.ts";
import type { ByteBuffer } from "./byte-buffer.ts";
import { writeKey } from "./key.ts";
import { cut, type ResolvedLimits } from "./limits.ts";
import { writeBoolean, writeNumber } from "./number.ts";
import { writeString } from "./string.ts";

/** Decides which spans of an error's span trace are written. A layer's context is one. */
export interface SpanVisibility {
  sees(span: Span): boolean;
}

/** What is left of each string once a record is over its size. */
export const SHORT_STRING = 256;

const COMMA = 0x2c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

const ERROR_KEYS: readonly string[] = ["name", "message", "stack", "cause", "errors", "error", "suppressed"];

// V8 drops this check from a for-in loop over the same object. It does not do so for Object.hasOwn.
const { hasOwnProperty: owns } = Object.prototype;

type Indexed = Record<string | number, unknown>;

/**
 * One pass over one value. Whatever throws is replaced by a placeholder, and its neighbours are kept.
 * Each member is written with a comma after it, and the closing bracket overwrites the last.
 */
export class Walk {
  readonly #out: ByteBuffer;
  readonly #limits: ResolvedLimits;
  readonly #spans: SpanVisibility | undefined;
  readonly #ancestors: object[] = [];
  /** The length of `out` at which the record is full. Work that writes nothing brings it closer. */
  #end: number;

  constructor(out: ByteBuffer, limits: ResolvedLimits, end: number, spans: SpanVisibility | undefined) {
    this.#out = out;
    this.#limits = limits;
    this.#end = end;
    this.#spans = spans;
  }

  value(value: unknown): void {
    if (typeof value === "string") this.#string(value);
    else if (typeof value === "number") writeNumber(this.#out, value);
    else if (typeof value === "boolean") writeBoolean(this.#out, value);
    else if (value === null || value === undefined) this.#out.ascii("null");
    else if (typeof value === "object" || typeof value === "function") this.#reference(value);
    else this.#string(String(value));
  }

  #string(text: string): void {
    const { maxStringLength } = this.#limits;
    const max = this.#out.length < this.#end ? maxStringLength : Math.min(SHORT_STRING, maxStringLength);
    writeString(this.#out, text.length <= max ? text : cut(text, max));
  }

  #reference(value: object): void {
    const out = this.#out;
    const ancestors = this.#ancestors;
    if (ancestors.includes(value)) {
      out.ascii('"[Circular]"');
    } else if (ancestors.length >= this.#limits.maxDepth) {
      writeString(out, "…[too deep]");
    } else {
      const start = out.length;
      ancestors.push(value);
      try {
        if (Array.isArray(value)) this.#array(value);
        else if (value.constructor === Object && typeof (value as Indexed).toJSON !== "function")
          this.#listed(value);
        else this.#instance(value);
      } catch (error) {
        this.#end -= out.length - start;
        out.length = start;
        writeString(out, placeholder(error));
      }
      ancestors.pop();
    }
  }

  #array(items: ArrayLike<unknown>, length: number = items.length): void {
    const out = this.#out;
    const most = Math.min(length, this.#limits.maxItems);
    let index = 0;
    out.byte(OPEN_ARRAY);
    for (; index < most && out.length < this.#end; index++) {
      let item: unknown;
      try {
        item = items[index];
      } catch (error) {
        item = placeholder(error);
      }
      this.value(item);
      out.byte(COMMA);
    }
    if (index < length) this.#mark(`…[${length - index} more items]`);
    this.#close(CLOSE_ARRAY);
  }

  #collection(items: Iterable<unknown>): void {
    const first: unknown[] = [];
    let length = 0;
    for (const item of items) {
      if (length++ === this.#limits.maxItems) break;
      first.push(item);
    }
    const { size } = items as { size?: unknown };
    this.#array(first, typeof size === "number" ? size : length);
  }

  #object(object: object): void {
    this.#out.byte(OPEN_OBJECT);
    this.#properties(object, undefined);
    this.#close(CLOSE_OBJECT);
  }

  #properties(object: object, skip: readonly string[] | undefined): void {
    let room = this.#limits.maxItems;
    let left = 0;
    for (const key in object) {
      if (!owns.call(object, key) || skip?.includes(key)) continue;
      if (room-- <= 0 || this.#out.length >= this.#end) {
        left++;
        continue;
      }
      let value: unknown;
      try {
        value = (object as Indexed)[key];
      } catch (error) {
        value = placeholder(error);
      }
      this.#member(key, value);
    }
    if (left === 0) return;
    this.#end -= 16 * left;
    this.#out.text(`"…":"[${left} more keys]",`);
  }

  #member(key: string, value: unknown): void {
    if (value === undefined) {
      this.#end -= 4;
      return;
    }
    writeKey(this.#out, key);
    this.value(value);
    this.#out.byte(COMMA);
  }

  #instance(value: object): void {
    if (typeof value === "function") {
      this.#string(`[Function ${String(value.name) || "anonymous"}]`);
      return;
    }
    const tag = tagOf(value);
    const bytes = bytesOf(value, tag);
    const { toJSON } = value as { toJSON?: unknown };
    if (isError(value)) this.#error(value);
    else if (bytes)
      writeString(
        this.#out,
        base64Text(bytes, this.#out.length < this.#end ? this.#limits.maxStringLength : 0),
      );
    else if (ArrayBuffer.isView(value)) this.#array(value as Float64Array);
    else if (tag === "Date") this.#string((value as Date).toJSON() ?? "Invalid Date");
    else if (typeof toJSON === "function") this.#converted(value, toJSON.call(value));
    else if (COLLECTIONS.has(tag)) this.#collection(value as Iterable<unknown>);
    else if (BOXED.has(tag)) this.value(value.valueOf());
    else this.#listed(value);
  }

  #converted(original: object, json: unknown): void {
    if (json === original) this.#object(original);
    else this.value(json);
  }

  #listed(value: object): void {
    const start = this.#out.length;
    this.#object(value);
    const text = this.#out.length === start + "{}".length ? opaqueText(value, tagOf(value)) : undefined;
    if (text === undefined) return;
    this.#out.length = start;
    this.#string(text);
  }

  #error(error: Error): void {
    const spans = spanTrace(error).filter((span) => this.#spans?.sees(span));
    this.#out.byte(OPEN_OBJECT);
    for (const key of ERROR_KEYS) {
      if (key === "cause")
        this.#properties(error, spans.length > 0 ? [...ERROR_KEYS, "spanTrace"] : ERROR_KEYS);
      let value: unknown;
      try {
        value = (error as unknown as Indexed)[key];
      } catch (thrown) {
        value = placeholder(thrown);
      }
      this.#member(key, typeof value === "object" && this.#out.length >= this.#end ? "…[too large]" : value);
    }
    if (spans.length > 0) {
      const trace = spans.map(({ metadata: { name, target }, fields }) => ({ name, target, fields }));
      this.#member("spanTrace", trace);
    }
    this.#close(CLOSE_OBJECT);
  }

  #mark(text: string): void {
    writeString(this.#out, text);
    this.#out.byte(COMMA);
  }

  #close(bracket: number): void {
    const out = this.#out;
    if (out.bytes[out.length - 1] === COMMA) out.length--;
    out.byte(bracket);
  }
}
