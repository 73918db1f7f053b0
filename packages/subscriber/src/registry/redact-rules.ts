/** The paths that are partly matched at some place in a value: for each, the segments still to come. */
export type Progress = readonly (readonly string[])[];

/** Decides, key by key, which places in a value are secret. */
export class RedactionRules {
  /** The progress at the top of an event's or span's fields. */
  readonly start: Progress;
  readonly #keys: ReadonlySet<string>;

  constructor(keys: readonly string[], paths: readonly string[]) {
    this.#keys = new Set(keys.map((key) => key.toLowerCase()));
    this.start = paths.map((path) => {
      const segments = path
        .toLowerCase()
        .replace(/\[["']?([^\]"']*)["']?\]/g, ".$1")
        .replace(/^\./, "")
        .split(".");
      if (segments.includes("")) {
        throw new TypeError(
          `redact: the path "${path}" has an empty part; write it like "user.cards.*.number"`,
        );
      }
      return segments;
    });
  }

  /** The progress inside `key`, or "secret". A key with dots in it counts as the path that it spells. */
  enter(progress: Progress, key: string): Progress | "secret" {
    const lower = key.toLowerCase();
    if (this.#keys.has(lower)) return "secret";
    if (progress.length === 0 && !lower.includes(".")) return progress;
    let next = progress;
    for (const segment of lower.split(".")) {
      next = next.filter(([head]) => head === "*" || head === segment).map((path) => path.slice(1));
      if (this.#keys.has(segment) || next.some((path) => path.length === 0)) return "secret";
    }
    return next;
  }
}
