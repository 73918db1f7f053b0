import { type Event, Level, type Metadata, reportError, type Span } from "@trace/core";
import { quote, Warnings } from "@trace/core/options";
import type { Context } from "../../layer/context.ts";
import type { Filter } from "../filter.ts";
import { type Directive, matchesCallsite, printDirective } from "./directive.ts";
import type { Variable } from "./variable.ts";

/**
 * Warns about mistakes in a variable that show only once the program runs. For example, `db=debug` hides every
 * other target's errors, and `[{tenant=acme}]=debug` does not look at an event's own fields. `EnvFilter.fromEnv`
 * tells this object what it drops, and the first case of each kind gets a warning.
 */
export class DropWarnings {
  readonly #variable: Variable;
  readonly #fallback: Filter;
  readonly #warnings: Warnings;

  /** `fallback` is the filter for an unset variable. An error that it would also hide gets no warning. */
  constructor(variable: Variable, fallback: Filter, warn: (message: string) => void) {
    this.#variable = variable;
    this.#fallback = fallback;
    this.#warnings = new Warnings((message) => {
      try {
        warn(message);
      } catch (error) {
        reportError(error);
      }
    });
  }

  /** Whether the errors of a target would be shown if the variable were not set. */
  expectsErrors(target: string): boolean {
    if (this.#variable.needsDefault) return false;
    return (this.#fallback.maxLevelHint?.(target) ?? Level.ERROR) >= Level.ERROR;
  }

  /**
   * The function to call when an event from this callsite is dropped, if that needs a warning. `named` is whether
   * a directive matches the callsite.
   */
  watch(metadata: Metadata, named: boolean): ((ctx: Context) => void) | undefined {
    if (metadata.kind !== "event") return undefined;
    if (!named && metadata.level === Level.ERROR && this.expectsErrors(metadata.target)) {
      return () => this.#droppedError(metadata);
    }
    const directive = this.#byOwnFields(metadata);
    return directive && ((ctx) => this.#droppedFields(directive, metadata, ctx));
  }

  /** An event was dropped by the message pattern. A path such as `/var/log/app.log` is read as one. */
  droppedMessage({ metadata }: Event): void {
    const { directives, message } = this.#variable;
    if (metadata.level !== Level.ERROR || directives.length > 0 || message === undefined) return;
    if (!this.#warnings.isNew("message")) return;
    this.#warnings.once(
      `an error from ${quote(metadata.target)} was dropped, since text after "/" is a pattern for messages; ` +
        "write a level such as info, in its place or in front of it",
      "message",
    );
  }

  #droppedError({ target }: Metadata): void {
    if (!this.#warnings.isNew("error")) return;
    this.#warnings.once(
      `an error from ${quote(target)} was dropped, since no default level is given; ` +
        'put "error," or "info," in front, or "off," to hide other targets on purpose',
      "error",
    );
  }

  /**
   * The directive, if any, that seems meant to test these events' own values. Directives test only the values of
   * spans.
   */
  #byOwnFields(metadata: Metadata): Directive | undefined {
    return this.#variable.directives.find(
      (one) =>
        one.span === undefined &&
        metadata.level <= one.level &&
        one.fields.some(({ value }) => value !== undefined) &&
        matchesCallsite(one, metadata),
    );
  }

  /** An event was dropped, though it has the fields that `directive` tests. */
  #droppedFields(directive: Directive, { target }: Metadata, ctx: Context): void {
    if (!this.#warnings.isNew("fields")) return;
    const names = directive.fields.map(({ name }) => name);
    const hasThem = ({ metadata, fields }: Span): boolean =>
      names.every((name) => metadata.fields.includes(name) || Object.hasOwn(fields, name));
    const current = ctx.lookupCurrent();
    // Inside a span with those fields, the directive is working as meant.
    if (current !== undefined && ctx.scope(current).some(hasThem)) return;
    this.#warnings.once(
      `${quote(printDirective(directive))} tests the values of spans, not of events, so one from ${quote(target)} ` +
        `was dropped; put ${names.join(", ")} in a span, or write [{${names}}] for any value`,
      "fields",
    );
  }
}
