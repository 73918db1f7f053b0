import type { Attributes, AttributeValue } from "@opentelemetry/api";
import type { Fields } from "@trace/core";
import { JsonEncoder, type Limits } from "@trace/serde/json";

/** Tighter than a log line's: hundreds of records share one request, which a collector may refuse whole. */
const DEFAULT_LIMITS: Limits = { maxStringLength: 16_384, maxItems: 128, maxDepth: 8, maxBytes: 65_536 };

/** Turns fields into attributes, which hold only scalars and lists of one type. */
export class AttributeEncoder {
  readonly #json: JsonEncoder;

  /** Throws if a limit is wrong. */
  constructor(limits: Limits = {}) {
    const given = Object.entries(limits).filter(([, value]) => value !== undefined);
    this.#json = new JsonEncoder({ ...DEFAULT_LIMITS, ...Object.fromEntries(given) });
  }

  /** `{ user: { id: 7 } }` becomes `{ "user.id": 7 }`. Never throws. */
  flatten(fields: Fields): Attributes {
    const attributes: Attributes = {};
    let used = 0;
    for (const name of Object.keys(fields)) {
      const value = fields[name];
      if (typeof value === "string") {
        const text = this.#json.cut(value, used);
        attributes[name] = text;
        used += text.length;
      } else if (typeof value === "boolean" || Number.isFinite(value)) {
        attributes[name] = value as boolean | number;
      } else {
        // By way of JSON, whose encoder knows of cycles, getters that throw and every built-in type.
        const json = this.#json.stringify(value, undefined, used);
        spread(attributes, name, JSON.parse(json));
        used += json.length;
      }
    }
    return attributes;
  }

  /** `value` as plain data that is within the limits and safe to read. */
  plain(value: unknown): unknown {
    return JSON.parse(this.#json.stringify(value));
  }

  /** `text`, cut as a string attribute is. */
  cut(text: string): string {
    return this.#json.cut(text);
  }
}

function spread(attributes: Attributes, name: string, value: unknown): void {
  if (value === null) return;
  if (typeof value !== "object") {
    attributes[name] = value as AttributeValue;
  } else if (Array.isArray(value)) {
    // Under this one name the list would become the prototype.
    if (name !== "__proto__") attributes[name] = isUniform(value) ? value : JSON.stringify(value);
  } else {
    const entries = Object.entries(value);
    if (entries.length === 0) attributes[name] = "{}";
    for (const [key, inner] of entries) spread(attributes, `${name}.${key}`, inner);
  }
}

function isUniform(items: readonly unknown[]): boolean {
  return items.every((item) => typeof item !== "object" && typeof item === typeof items[0]);
}
