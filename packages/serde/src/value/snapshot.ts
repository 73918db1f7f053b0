import { type Fields, isError, isRendered, placeholder } from "@trace/core";
import { BOXED, base64Text, bytesOf, COLLECTIONS, opaqueText, tagOf } from "../json/builtins.ts";
import type { ResolvedLimits } from "../json/limits.ts";
import { Allowance } from "./allowance.ts";
import { toBase64 } from "./base64.ts";
import { fromPairs, MAX_BIGINT_DIGITS, type Pair, type RecordedObject, type RecordedValue } from "./value.ts";

/** The id of the span that an error arose in, if the reader is to know of it. */
export type Origin = (error: Error) => number | undefined;

/** What an error may have that `Object.keys` does not list. */
const ERROR_PARTS: readonly string[] = ["name", "message", "stack", "cause", "errors", "error", "suppressed"];

/** What a value costs beside its text: the longest number, or a tag. */
const VALUE_BYTES = 26;

/** Copies the values of one record. It never throws, and reads each value as `toJson` does. */
export class Snapshot {
  readonly #allowance: Allowance;
  readonly #origin: Origin;
  readonly #ancestors: object[] = [];
  /** The errors so far, numbered: causes form cycles, and formats show an error only once. */
  #errors: Map<Error, number> | undefined;

  constructor(limits: ResolvedLimits, origin: Origin) {
    this.#allowance = new Allowance(limits);
    this.#origin = origin;
  }

  text(text: string): string {
    return this.#allowance.text(text);
  }

  /** Every field is kept, however many there are. */
  fields(fields: Fields): RecordedObject {
    return fromPairs(Object.keys(fields).map((name) => this.#pair(fields, name)));
  }

  value(value: unknown): RecordedValue {
    this.#allowance.spend(VALUE_BYTES);
    switch (typeof value) {
      case "string":
        return this.text(value);
      case "boolean":
        return value;
      case "number":
        if (Object.is(value, -0)) return { $float: "-0" };
        return Number.isFinite(value) ? value : { $float: String(value) };
      case "bigint": {
        const digits = String(value);
        const kept = this.text(digits);
        return kept === digits && kept.length <= MAX_BIGINT_DIGITS ? { $bigint: kept } : { $text: kept };
      }
      case "symbol":
        return { $symbol: this.text(value.description ?? "") };
      case "undefined":
        return { $undefined: true };
      default:
        return value === null ? null : this.#reference(value as object);
    }
  }

  #reference(value: object): RecordedValue {
    const earlier = this.#errors?.get(value as Error);
    if (earlier !== undefined) return { $ref: earlier };
    if (this.#ancestors.includes(value)) return "[Circular]";
    if (this.#ancestors.length >= this.#allowance.limits.maxDepth) return "…[too deep]";
    this.#ancestors.push(value);
    try {
      return this.#instance(value);
    } catch (error) {
      return this.text(placeholder(error));
    } finally {
      this.#ancestors.pop();
    }
  }

  #instance(value: object): RecordedValue {
    if (Array.isArray(value)) return this.#items(value, value.length);
    if (typeof value === "function") return this.text(`[Function ${String(value.name) || "anonymous"}]`);
    if (isRendered(value)) return { $text: this.text(value.toString()) };
    if (isError(value)) return this.#error(value);
    const tag = tagOf(value);
    const bytes = bytesOf(value, tag);
    if (bytes !== undefined) return this.#bytes(bytes);
    if (ArrayBuffer.isView(value)) return this.#items(value as Float64Array, (value as Float64Array).length);
    if (tag === "Date") return { $date: Date.prototype.toJSON.call(value) };
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON === "function") {
      const json: unknown = toJSON.call(value);
      return json === value ? this.#object(value, Object.keys(value)) : this.#converted(json);
    }
    if (COLLECTIONS.has(tag)) return this.#collection(value as Iterable<unknown>, tag);
    if (BOXED.has(tag)) return this.#converted(value.valueOf());
    const keys = Object.keys(value);
    const opaque = keys.length === 0 ? opaqueText(value, tag) : undefined;
    return opaque === undefined ? this.#object(value, keys) : this.text(opaque);
  }

  /** What stands for an object is shown as JSON, so a scalar that JSON lacks takes the form that it has there. */
  #converted(value: unknown): RecordedValue {
    const type = typeof value;
    const isText = type === "bigint" || type === "symbol" || (type === "number" && !Number.isFinite(value));
    return this.value(isText ? String(value) : (value ?? null));
  }

  #items(items: ArrayLike<unknown>, total: number): RecordedValue[] {
    const most = Math.min(items.length, this.#allowance.items(total));
    const kept: RecordedValue[] = [];
    while (kept.length < most && !this.#allowance.isSpent) kept.push(this.value(read(items, kept.length)));
    if (kept.length < total) kept.push(`…[${total - kept.length} more items]`);
    return kept;
  }

  #collection(collection: Iterable<unknown>, tag: string): RecordedValue {
    const first: unknown[] = [];
    for (const item of collection) if (first.push(item) > this.#allowance.limits.maxItems) break;
    const { size } = collection as { size?: unknown };
    const items = this.#items(first, typeof size === "number" ? size : first.length);
    if (tag === "Set") return { $set: items };
    return tag === "Map" ? { $map: items } : items;
  }

  #object(object: object, keys: readonly string[]): RecordedObject {
    const most = this.#allowance.items(keys.length);
    const pairs: Pair[] = [];
    while (pairs.length < most && !this.#allowance.isSpent) {
      pairs.push(this.#pair(object, keys[pairs.length] as string));
    }
    const left = keys.length - pairs.length;
    this.#allowance.spend(left);
    return fromPairs(left > 0 ? [...pairs, ["…", `[${left} more keys]`]] : pairs);
  }

  #pair(object: object, key: string): Pair {
    return [this.text(key), this.value(read(object, key))];
  }

  #bytes(bytes: Uint8Array): RecordedValue {
    const { binary } = this.#allowance;
    if (bytes.length > binary) return this.text(base64Text(bytes, binary));
    const text = toBase64(bytes);
    this.#allowance.spend(text.length);
    return { $bytes: text };
  }

  #error(error: Error): RecordedValue {
    if (this.#allowance.isSpent) return this.text(String(error));
    // Whatever can throw comes first: an error that has a number must be in the record.
    const keys = Object.keys(error);
    const span = this.#origin(error);
    this.#errors ??= new Map();
    const id = this.#errors.size;
    this.#errors.set(error, id);
    const names = ERROR_PARTS.filter((name) => !keys.includes(name) && read(error, name) !== undefined);
    const parts = fromPairs(names.map((name) => this.#pair(error, name)));
    const own = this.#object(error, keys);
    return { $error: span === undefined ? { id, parts, own } : { id, parts, own, span } };
  }
}

function read(object: object, key: string | number): unknown {
  try {
    return (object as Record<string | number, unknown>)[key];
  } catch (error) {
    return placeholder(error);
  }
}
