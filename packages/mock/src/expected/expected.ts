import { matcher, type ValueMatcher } from "../value/matches.ts";
import { show } from "../value/show.ts";
import { type ExpectedEvent, type ExpectedId, type ExpectedSpan, Pattern } from "./pattern.ts";

let ids = 0;

/**
 * Describes the events, spans and values that a test looks for. A pattern checks only what it is told to.
 *
 * @example
 * expected.event("order placed").atLevel("info").withFields({ items: 3 }).withParent("checkout");
 */
export const expected = {
  /** Any event, or one with this message. */
  event(message?: string | RegExp): ExpectedEvent {
    const any = new Pattern("event");
    return message === undefined ? any : any.withMessage(message);
  },

  /** Any span, or one with this name. */
  span(name?: string): ExpectedSpan {
    const any = new Pattern("span");
    return name === undefined ? any : any.named(name);
  },

  /** Tells one span from another that looks the same. Reports call it by `label`. */
  id(label = `#${++ids}`): ExpectedId {
    return { kind: "id", label };
  },

  /** Any value of a field that is there. */
  present(): ValueMatcher {
    return matcher("any value", (actual) => actual !== undefined);
  },

  /** A number within `tolerance` of `value`. */
  closeTo(value: number, tolerance = 1e-9): ValueMatcher {
    if (typeof value !== "number" || !(tolerance >= 0)) {
      const given = `${show(value)} ± ${show(tolerance)}`;
      throw new RangeError(`expected.closeTo: got ${given}; give a number and a tolerance of 0 or more`);
    }
    return matcher(
      `${value} ± ${tolerance}`,
      (actual) =>
        Object.is(actual, value) || (typeof actual === "number" && Math.abs(actual - value) <= tolerance),
    );
  },

  /** A value of a field that is there and passes `test`. Reports show `description`, by default its source. */
  where<T = unknown>(test: (value: T) => boolean, description = `a value where ${test}`): ValueMatcher {
    if (typeof test !== "function") throw new TypeError(`expected.where: got ${show(test)}; give a function`);
    return matcher(description, (actual) => actual !== undefined && test(actual as T));
  },
};
