import type { Pattern } from "./pattern.ts";
import { FIELD_COUNTS, type Rotation } from "./period.ts";

/** How the files are named. */
export interface NamingOptions {
  /**
   * What comes before the date.
   * @default "app"
   */
  readonly prefix?: string | undefined;
  /**
   * The extension.
   * @default "log"
   */
  readonly suffix?: string | undefined;
  /**
   * What comes between the prefix, the date and the counter.
   * @default "."
   */
  readonly delimiter?: string | undefined;
  /**
   * Builds the file name from a date such as `"2026-01-31"`. Use it instead of `prefix` and `suffix`. It is
   * called only at set-up, with sample dates, to learn the pattern. It may reorder the date's numbers and
   * change what is between them, but must keep them all. A counter goes before the last extension.
   *
   * @example
   * name: (date) => `${date.replaceAll("-", "")}-api.jsonl` // 20260131-api.jsonl
   */
  readonly name?: ((date: string) => string) | undefined;
}

type Shape = Pick<Pattern, "stem" | "extension">;

/** Two dates that differ in every digit, so that whatever their names have in common is fixed text. */
const SAMPLE_DATES = [
  ["1987", "11", "23", "16", "45"],
  ["2034", "02", "07", "09", "58"],
] as const;

/**
 * Splits the file names that `options` ask for into fixed text and date fields. Throws if they are invalid.
 */
export function shapeOf(options: NamingOptions, rotation: Rotation): Shape {
  const { prefix = "app", suffix = "log", delimiter = ".", name } = options;
  if (name === undefined) {
    const stem = inferPattern((date) => [prefix, date].filter(Boolean).join(delimiter), rotation);
    return { stem, extension: suffix === "" ? "" : `.${suffix.replace(/^\./, "")}` };
  }
  if (options.prefix !== undefined || options.suffix !== undefined) {
    throw new TypeError("rollingFile: name is given beside prefix or suffix; put those in the name");
  }
  const parts = inferPattern(name, rotation);
  const dot = parts.lastIndexOf(".");
  const hasExtension = dot > 0 && parts.slice(dot).every((part) => typeof part === "string");
  const stemLength = hasExtension ? dot : parts.length;
  return { stem: parts.slice(0, stemLength), extension: parts.slice(stemLength).join("") };
}

/**
 * Calls `name` with two sample dates to work out its pattern. Unlike a function, a pattern can recognize its
 * own files, and can be sent to the writer thread.
 */
function inferPattern(name: (date: string) => string, rotation: Rotation): (string | number)[] {
  const first = SAMPLE_DATES[0].slice(0, FIELD_COUNTS[rotation]);
  const second = SAMPLE_DATES[1].slice(0, FIELD_COUNTS[rotation]);
  const a = name(first.join("-"));
  const b = name(second.join("-"));
  // From Node 22, an import of node:util creates `process.stderr`, which makes a pipe there non-blocking.
  const { inspect } = process.getBuiltinModule("node:util");
  const invalid = (advice: string): TypeError =>
    new TypeError(`rollingFile: the name for "${first.join("-")}" is ${inspect(a)}; ${advice}`);
  const keepTheDate = "keep every number of the date in it, and nothing else that changes";

  if (typeof a !== "string" || typeof b !== "string") throw invalid("return a string");
  if (/^\.{0,2}$|[\\/\0]/.test(a)) throw invalid("make it a file's name, and put any folder in directory");
  if (a.length !== b.length) throw invalid(keepTheDate);
  const parts: (string | number)[] = [];
  for (let at = 0; at < a.length; ) {
    const field = first.findIndex(
      (text, index) => a.startsWith(text, at) && b.startsWith(second[index] as string, at),
    );
    if (field < 0 && a[at] !== b[at]) throw invalid(keepTheDate);
    parts.push(field < 0 ? a.charAt(at) : field);
    at += first[field]?.length ?? 1;
  }
  if (!first.every((_, field) => parts.includes(field))) throw invalid(keepTheDate);
  return parts;
}
