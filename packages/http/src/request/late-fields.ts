import type { Span } from "@trace/core";
import { type FieldPath, type Roots, readFieldPath } from "./field-paths.ts";

const bySpan = new WeakMap<Span, LateFields>();

/** The fields that one request has by their paths. A field keeps its last value, also after a logout. */
export class LateFields implements Roots {
  readonly req: object;
  readonly res: object;
  context: object | undefined;
  readonly #paths: readonly FieldPath[];
  readonly #values: Record<string, unknown>;
  #span: Span | undefined;
  #isReading = false;

  constructor(paths: readonly FieldPath[], req: object, res: object) {
    this.req = req;
    this.res = res;
    this.#paths = paths;
    this.#values = Object.fromEntries(paths.map(({ name }) => [name, undefined]));
  }

  /** Brings the fields of the request that `span` is in up to date. */
  static refresh(span: Span): void {
    let root = span;
    while (root.parent !== undefined) root = root.parent;
    if (!root.ended) bySpan.get(root)?.read();
  }

  /** From now on, records each change on `span`. */
  recordOn(span: Span): void {
    if (!span.enabled) return;
    this.#span = span;
    bySpan.set(span, this);
  }

  /** The fields as they are now. */
  read(): Readonly<Record<string, unknown>> {
    // A getter of the program may log.
    if (this.#isReading) return this.#values;
    this.#isReading = true;
    try {
      for (const path of this.#paths) {
        const value = readFieldPath(path, this);
        if (value === undefined || Object.is(value, this.#values[path.name])) continue;
        this.#values[path.name] = value;
        this.#span?.record({ [path.name]: value });
      }
    } finally {
      this.#isReading = false;
    }
    return this.#values;
  }
}
