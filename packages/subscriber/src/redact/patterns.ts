import { decodingsOf, type Range } from "./encodings.ts";
import { type Pattern, patternsFor, SECRET_HINT } from "./secrets.ts";

/** Finds secrets inside text. */
export class Patterns {
  readonly #own: readonly Pattern[];
  readonly #hasSecrets: boolean;

  constructor(patterns: readonly (RegExp | "secrets")[]) {
    // Copy each expression, since searching changes its `lastIndex`, and to add the `g` and `d` flags.
    this.#own = patterns
      .filter((pattern) => pattern !== "secrets")
      .map(({ source, flags }) => ({ regex: new RegExp(source, `${flags.replace(/[dgy]/g, "")}dg`) }));
    this.#hasSecrets = patterns.includes("secrets");
  }

  /** Where the secrets are, in order and with no overlap, or undefined if there are none. */
  find(text: string): Range[] | undefined {
    let ranges = this.#hasSecrets && SECRET_HINT.test(text) ? findSecrets(text) : undefined;
    for (const pattern of this.#own) ranges = addMatches(ranges, pattern, text);
    return ranges && merge(ranges);
  }
}

function findSecrets(original: string): Range[] | undefined {
  let all: Range[] | undefined;
  for (const { text, locate } of decodingsOf(original)) {
    let ranges: Range[] | undefined;
    for (const pattern of patternsFor(text)) ranges = addMatches(ranges, pattern, text);
    if (ranges !== undefined) all = locate(merge(ranges)).concat(all ?? []);
  }
  return all;
}

/** `text` with each of `ranges` replaced. */
export function replaceRanges(text: string, ranges: Range[], replace: (secret: string) => string): string {
  let result = "";
  let done = 0;
  for (const [start, end] of ranges) {
    result += text.slice(done, start) + replace(text.slice(start, end));
    done = end;
  }
  return result + text.slice(done);
}

function addMatches(
  known: Range[] | undefined,
  { regex, measure }: Pattern,
  text: string,
): Range[] | undefined {
  let ranges = known;
  regex.lastIndex = 0;
  for (let match = regex.exec(text); match !== null; match = regex.exec(text)) {
    const [start, end] = match.indices?.groups?.secret ?? [match.index, match.index + match[0].length];
    const length = measure ? measure(text.slice(start, end), match) : end - start;
    if (length > 0) {
      ranges ??= [];
      ranges.push([start, start + length]);
    }
    // Step past an empty match, or it would be found again. Step over a whole surrogate pair: with the `u` flag,
    // the engine would move back from the middle of one.
    if (match[0] === "") regex.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
  }
  return ranges;
}

function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const [start, end] of ranges.sort(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last !== undefined && start <= last[1]) merged[merged.length - 1] = [last[0], Math.max(last[1], end)];
    else merged.push([start, end]);
  }
  return merged;
}
