import { type Registry, registry } from "@trace/subscriber";
import type { PinoRedaction } from "./shape.ts";

/** A logger's own `redact` option, applied to each part of a call. */
export class PinoRedactor {
  readonly #mapValues: NonNullable<Registry["mapValues"]>;

  /** Borrows the redaction of a registry that has no layers. */
  constructor(given: PinoRedaction) {
    const options = (Array.isArray(given) ? { paths: given } : given) as Exclude<
      PinoRedaction,
      readonly string[]
    >;
    const { paths, remove } = options;
    if (!Array.isArray(paths))
      throw new TypeError("pinoLogger: redact has no paths; give a list, or { paths }");
    const censor = "censor" in options ? options.censor : "[Redacted]";
    const replace = typeof censor === "function" ? (censor as () => unknown) : (): unknown => censor;
    const { mapValues } = registry({ redact: { paths, censor: replace, remove } });
    this.#mapValues = mapValues as NonNullable<typeof mapValues>;
  }

  /** Replaces the secrets in `fields`, which must be the logger's own copy. */
  hideIn(fields: Record<string, unknown>): void {
    const names = Object.keys(fields);
    for (const [index, value] of this.#mapValues(names, Object.values(fields)).entries()) {
      fields[names[index] as string] = value;
    }
  }

  /** What to log for one field. */
  field(name: string, value: unknown): unknown {
    return this.#mapValues([name], [value])[0];
  }

  /** The values for a message's `%o` and the like. Paths start at each one. */
  interpolated(values: readonly unknown[]): readonly unknown[] {
    return this.#mapValues(
      values.map(() => ""),
      values,
      "message",
    );
  }
}
