/** The values that one option accepts. */
export interface Rule {
  /** Whether the value is valid. It is not called for an option that is `undefined`. */
  accepts(value: unknown): boolean;
  /** How to fix a wrong value, as the end of a message: `give a function`. */
  readonly advice: string;
  /** Set if it takes numbers. A number that it refuses is then a `RangeError`, not a `TypeError`. */
  readonly numeric?: boolean | undefined;
  /** Warn of a wrong value instead of throwing. */
  readonly lenient?: boolean | undefined;
  /** What other libraries call this option. These names are not accepted, but the error suggests the right one. */
  readonly aliases?: readonly string[] | undefined;
}

/** A rule for every option in `Options`. The compiler keeps the list complete. */
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

/** For an option that is checked by the code that reads it, as a level is by `parseLevel`. */
export const ANY: Rule = { accepts: () => true, advice: "" };

/** `true` or `false`. */
export const BOOLEAN: Rule = { accepts: (value) => typeof value === "boolean", advice: "use true or false" };

/** Any string, even an empty one. */
export const STRING: Rule = { accepts: (value) => typeof value === "string", advice: "give a string" };

/** Any function. */
export const FUNCTION: Rule = { accepts: (value) => typeof value === "function", advice: "give a function" };

/** A whole number in a range. `Infinity` is accepted only if it is given as `most`. */
export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Rule {
  return {
    accepts: (value) =>
      typeof value === "number" && Math.floor(value) === value && value >= least && value <= most,
    advice: `use a whole number from ${least} ${most >= Number.MAX_SAFE_INTEGER ? "up" : `to ${most}`}`,
    numeric: true,
  };
}

/** One of a few words. */
export function oneOf(words: readonly string[]): Rule {
  return { accepts: (value) => words.includes(value as string), advice: `use ${listChoices(words)}` };
}

/** Like `rule`, but also accepts `null`. */
export function nullable(rule: Rule): Rule {
  return { ...rule, accepts: (value) => value === null || rule.accepts(value) };
}

/**
 * Like `rule`, but accepts `null` and only warns about a wrong value. For options that an earlier release did not
 * check.
 * @internal
 */
export function lenient(rule: Rule): Rule {
  return { ...nullable(rule), lenient: true };
}

/** Joins words as `a, b or c`. */
export function listChoices(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}
