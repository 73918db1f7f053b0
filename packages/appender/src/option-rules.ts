import { inspect } from "node:util";

/** What an option may be, and how to say so. */
export interface Rule {
  accepts(value: unknown): boolean;
  readonly advice: string;
}

/** A rule for every option in `Options`. */
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

export const BOOLEAN: Rule = { accepts: (value) => typeof value === "boolean", advice: "true or false" };

export const PATH: Rule = {
  accepts: (value) =>
    typeof value === "string" ? value !== "" : (value as URL | null)?.protocol === "file:",
  advice: "a path or a file: URL",
};

export function wholeNumber(least: number, most: number = Number.MAX_SAFE_INTEGER): Rule {
  return {
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
    advice: `a whole number from ${least} ${most === Number.MAX_SAFE_INTEGER ? "up" : `to ${most}`}`,
  };
}

export function oneOf(words: readonly string[]): Rule {
  return { accepts: (value) => words.includes(value as string), advice: `one of ${words.join(", ")}` };
}

export function checkValue(place: string, name: string, value: unknown, { accepts, advice }: Rule): void {
  if (!accepts(value))
    throw new TypeError(`${place}: ${name} is ${inspect(value, { depth: 0 })}; use ${advice}`);
}

/** Unknown names are refused too: a misspelt limit would otherwise go unnoticed until the disk was full. */
export function checkOptions<Options extends object>(
  place: string,
  options: Options,
  rules: Rules<Options>,
): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`${place}: the options are ${inspect(options)}; give an object`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(`${place}: unknown option ${inspect(name)}; use ${Object.keys(rules).join(", ")}`);
    }
    if (value !== undefined) checkValue(place, name, value, rules[name as keyof Options]);
  }
}
