/**
 * The option checker of the `@trace` packages, for your own layers, writers and instrumentations too. `@trace/core`
 * itself does not load it.
 *
 * A function lists a {@link Rule} for each of its options, and calls {@link checkOptions} at set-up. A new
 * function throws at any mistake. A mistake that an earlier release accepted gets only a warning, so that an
 * upgrade does not stop a service: see `unknown: "warn"` and {@link Rule.lenient}.
 *
 * @module
 */
export { type CheckSettings, checkOptions, checkValue } from "./check.ts";
export { isLauncher } from "./launchers.ts";
export { quote } from "./message.ts";
export { nearest } from "./nearest.ts";
export {
  ANY,
  BOOLEAN,
  FUNCTION,
  lenient,
  nullable,
  oneOf,
  type Rule,
  type Rules,
  STRING,
  wholeNumber,
} from "./rules.ts";
export { unquote } from "./variable.ts";
export { Warnings, warnOnce } from "./warnings.ts";
