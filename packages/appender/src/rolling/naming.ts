import { inspect } from "node:util";
import type { Pattern } from "./pattern.ts";
import { FIELD_COUNTS, type Rotation } from "./period.ts";

/** How the files are named. */
export interface NamingOptions {
  /** What comes before the date. The default is `"app"`. */
  readonly prefix?: string | undefined;
  /** The extension. The default is `"log"`. */
  readonly suffix?: string | undefined;
  /** What comes between the prefix, the date and the counter. The default is `"."`. */
  readonly delimiter?: string | undefined;
  /**
   * In place of prefix and suffix: makes the name for a date such as `"2026-01-31"`. It is called only at
   * set-up, to learn the pattern. It may reorder the date's numbers, but must keep every one.
   */
  readonly name?: ((date: string) => string) | undefined;
}

type Shape = Pick<Pattern, "stem" | "extension">;

/** Two dates that differ in every digit, so that whatever their names have in common is fixed text. */
const PROBES = [
  ["1987", "11", "23", "16", "45"],
  ["2034", "02", "07", "09", "58"],
] as const;

/** The fixed text and the date fields of the names that `options` ask for. Throws if they are no use. */
export function shapeOf(options: NamingOptions, rotation: Rotation): Shape {
  const { prefix = "app", suffix = "log", delimiter = ".", name } = options;
  if (name === undefined) {
    const stem = learn((date) => [prefix, date].filter(Boolean).join(delimiter), rotation);
    return { stem, extension: suffix === "" ? "" : `.${suffix.replace(/^\./, "")}` };
  }
  if (options.prefix !== undefined || options.suffix !== undefined) {
    throw new TypeError("rollingFile: name is given beside prefix or suffix; put those in the name");
  }
  const parts = learn(name, rotation);
  const dot = parts.lastIndexOf(".");
  const hasExtension = dot > 0 && parts.slice(dot).every((part) => typeof part === "string");
  const cut = hasExtension ? dot : parts.length;
  return { stem: parts.slice(0, cut), extension: parts.slice(cut).join("") };
}

/** A pattern, unlike a function, can tell which files are its own, and can be sent to the writer thread. */
function learn(name: (date: string) => string, rotation: Rotation): (string | number)[] {
  const first = PROBES[0].slice(0, FIELD_COUNTS[rotation]);
  const second = PROBES[1].slice(0, FIELD_COUNTS[rotation]);
  const a = name(first.join("-"));
  const b = name(second.join("-"));
  const refuse = (mend: string): TypeError =>
    new TypeError(`rollingFile: the name for "${first.join("-")}" is ${inspect(a)}; ${mend}`);
  const unlearnable = "keep every number of the date in it, and nothing else that changes";

  if (typeof a !== "string" || typeof b !== "string") throw refuse("return a string");
  if (/^\.{0,2}$|[\\/\0]/.test(a)) throw refuse("make it a file's name, and put any folder in directory");
  if (a.length !== b.length) throw refuse(unlearnable);
  const parts: (string | number)[] = [];
  for (let at = 0; at < a.length; ) {
    const field = first.findIndex(
      (text, index) => a.startsWith(text, at) && b.startsWith(second[index] as string, at),
    );
    if (field < 0 && a[at] !== b[at]) throw refuse(unlearnable);
    parts.push(field < 0 ? a.charAt(at) : field);
    at += first[field]?.length ?? 1;
  }
  if (!first.every((_, field) => parts.includes(field))) throw refuse(unlearnable);
  return parts;
}
