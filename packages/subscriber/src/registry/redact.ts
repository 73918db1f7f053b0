import { debug, display, isError, isRendered, placeholder, setSpanTrace, spanTrace } from "@trace/core";
import { type Progress, RedactionRules } from "./redact-rules.ts";

/** What to hide. In the short form, a list, an entry with a `.` or `[` is a path and any other a key. */
export interface Redaction {
  /** Names to hide at any depth, in any letter case. */
  readonly keys?: readonly string[] | undefined;
  /** Places to hide, from the top of the fields: `req.headers.cookie`, `cards.*.number`. */
  readonly paths?: readonly string[] | undefined;
  /** What to put in their place. The default is `"[redacted]"`. */
  readonly censor?: string | undefined;
}

/** What cannot be searched within these bounds is cut, never passed on unsearched. */
const MAX_DEPTH = 64;
const MAX_ENTRIES = 50_000;
const CUT = "[cut]";

type Entry = [key: unknown, value: unknown];
type Redactor = (names: readonly string[], values: readonly unknown[]) => unknown[];

export function createRedactor(config: Redaction | readonly string[]): Redactor {
  const { keys = [], paths = [], censor = "[redacted]", ...unknown } = longForm(config);
  if (
    Object.keys(unknown).length > 0 ||
    ![keys, paths].every((all) => Array.isArray(all) && all.every(isName))
  ) {
    throw new TypeError('redact: give a list of keys and paths, such as ["password", "req.headers.cookie"]');
  }
  const rules = new RedactionRules(keys, paths);
  return (names, values) =>
    values.map((value, index) => new Search(rules, censor).entry(rules.start, names[index], value));
}

function longForm(config: Redaction | readonly string[]): Redaction {
  if (!Array.isArray(config)) return config as Redaction;
  return { keys: config, paths: config.filter((entry) => /[.[]/.test(entry)) };
}

function isName(entry: unknown): boolean {
  return typeof entry === "string" && entry !== "";
}

/** One walk through one field. It copies only the containers on the way to a secret, and changes none. */
class Search {
  readonly #rules: RedactionRules;
  readonly #censor: string;
  readonly #ancestors: object[] = [];
  #room = MAX_ENTRIES;

  constructor(rules: RedactionRules, censor: string) {
    this.#rules = rules;
    this.#censor = censor;
  }

  entry(progress: Progress, key: unknown, value: unknown): unknown {
    if (value === undefined) return value;
    const inside = this.#rules.enter(
      progress,
      typeof key === "string" || typeof key === "number" ? String(key) : "",
    );
    return inside === "secret" ? this.#censor : this.#value(inside, value);
  }

  #value(progress: Progress, value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (this.#ancestors.includes(value)) return "[Circular]";
    if (this.#ancestors.length >= MAX_DEPTH || this.#room <= 0) return CUT;
    this.#ancestors.push(value);
    try {
      return this.#object(progress, value);
    } catch (error) {
      return placeholder(error);
    } finally {
      this.#ancestors.pop();
    }
  }

  #object(progress: Progress, value: object): unknown {
    if (ArrayBuffer.isView(value)) return value;
    if (isRendered(value)) {
      const inner = this.#value(progress, value.value);
      return Object.is(inner, value.value) ? value : (value.rendering === "debug" ? debug : display)(inner);
    }
    if (Array.isArray(value)) return this.#array(progress, value);
    if (isError(value)) return this.#error(progress, value);
    switch (Object.prototype.toString.call(value).slice("[object ".length, -1)) {
      case "Set": {
        const entries = this.#entries(progress, numbered(value as Set<unknown>));
        return entries ? new Set(entries.map(([, item]) => item)) : value;
      }
      case "Map":
      case "Headers":
      case "FormData":
      case "URLSearchParams": {
        const entries = this.#entries(progress, value as Iterable<Entry>);
        return entries ? new Map(entries) : value;
      }
      default:
        return this.#record(progress, value);
    }
  }

  #array(progress: Progress, items: unknown[]): unknown[] {
    const entries = this.#entries(progress, items.entries());
    if (entries !== undefined) return entries.map(([, item]) => item);
    // No format shows an array's named properties, but a layer could read them. A copy has none.
    return Object.keys(items).length > items.length ? Array.from(items) : items;
  }

  /** A layer may read an object's own properties or its `toJSON`, so neither may hold a secret. */
  #record(progress: Progress, value: object): unknown {
    const own = this.#entries(progress, properties(value, Object.keys(value)));
    const { toJSON } = value as { toJSON?: unknown };
    const json: unknown = typeof toJSON === "function" ? toJSON.call(value) : value;
    if (json === value) return own ? Object.fromEntries(own.filter(([key]) => key !== "toJSON")) : value;
    const clean = this.#value(progress, json);
    return own === undefined && Object.is(clean, json) ? value : clean;
  }

  #error(progress: Progress, error: Error): Error {
    const keys = new Set(["name", "message", "stack", ...Object.keys(error), "cause", "errors"]);
    const entries = this.#entries(
      progress,
      properties(
        error,
        [...keys].filter((key) => key in error),
      ),
    );
    if (entries === undefined) return error;
    // Not of the same class, whose methods might reach for private state that the copy lacks.
    const copy = new Error();
    for (const [key, value] of entries as [string, unknown][]) {
      const enumerable = Object.prototype.propertyIsEnumerable.call(error, key);
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
    }
    const origin = spanTrace(error).at(-1);
    if (origin !== undefined) setSpanTrace(copy, origin);
    return copy;
  }

  /** The entries with their secrets hidden, or undefined if none had to change. */
  #entries(progress: Progress, entries: Iterable<Entry>): Entry[] | undefined {
    const result: Entry[] = [];
    let changed = false;
    for (const [key, value] of entries) {
      if (this.#room-- <= 0) return [...result, ["…", CUT]];
      const clean: Entry = [this.#value(progress, key), this.entry(progress, key, value)];
      changed ||= !Object.is(clean[0], key) || !Object.is(clean[1], value);
      result.push(clean);
    }
    return changed ? result : undefined;
  }
}

function* properties(object: object, keys: readonly string[]): Iterable<Entry> {
  for (const key of keys) {
    let value: unknown;
    try {
      value = (object as Record<string, unknown>)[key];
    } catch (error) {
      value = placeholder(error);
    }
    yield [key, value];
  }
}

function* numbered(items: Iterable<unknown>): Iterable<Entry> {
  let index = 0;
  for (const item of items) yield [index++, item];
}
