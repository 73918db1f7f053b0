import { describe, quote } from "./message.ts";
import { nearest } from "./nearest.ts";
import { listChoices, type Rule, type Rules } from "./rules.ts";
import { warnOnce } from "./warnings.ts";

/** How {@link checkOptions} treats a name that has no rule. */
export interface CheckSettings {
  /**
   * `"warn"` is for a function whose earlier releases ignored unknown names.
   * @default "throw"
   */
  readonly unknown?: "throw" | "warn" | undefined;
  /** Advice for names that belong somewhere else: `{ redact: "use registry({ redact })" }`. */
  readonly hints?: Readonly<Record<string, string>> | undefined;
}

/** The most unknown names to warn about. With more, it is probably the wrong object altogether. */
const MAX_UNKNOWN = 5;

type RuleTable = Readonly<Record<string, Rule>>;

/**
 * Checks the names and values of `options`. Each message starts with `place`, and ends with the fix.
 *
 * @example
 * checkOptions("file", { fsnyc: true }, { fsync: BOOLEAN });
 * // TypeError: file: unknown option "fsnyc"; did you mean "fsync"?
 */
export function checkOptions<Options extends object>(
  place: string,
  options: Options,
  rules: Rules<Options>,
  { unknown = "throw", hints = {} }: CheckSettings = {},
): void {
  const table: RuleTable = rules;
  const complain = unknown === "warn" ? warnOnce : throwTypeError;
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    complain(`${place}: the options are ${describe(options)}; give an object`);
    return;
  }
  const unknownNames = Object.keys(options).filter((name) => !Object.hasOwn(table, name));
  for (const name of unknownNames.slice(0, MAX_UNKNOWN)) {
    const advice = Object.hasOwn(hints, name) ? hints[name] : suggest(name, table);
    complain(`${place}: unknown option ${quote(name)}; ${advice}`);
  }
  for (const [name, rule] of Object.entries(table)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined) checkValue(place, name, value, rule);
  }
}

/** Checks one argument, or an option that may not be left out. */
export function checkValue(place: string, name: string, value: unknown, rule: Rule): void {
  if (rule.accepts(value)) return;
  const message = `${place}: ${name} is ${describe(value)}; ${rule.advice}`;
  if (rule.lenient) warnOnce(message);
  else throw rule.numeric && typeof value === "number" ? new RangeError(message) : new TypeError(message);
}

function suggest(name: string, rules: RuleTable): string {
  const names = Object.keys(rules);
  const match = nearest(name, [...names, ...Object.values(rules).flatMap(({ aliases = [] }) => aliases)]);
  const meant = match && names.find((one) => one === match || rules[one]?.aliases?.includes(match));
  return meant ? `did you mean "${meant}"?` : `use ${listChoices(names)}`;
}

function throwTypeError(message: string): never {
  throw new TypeError(message);
}
