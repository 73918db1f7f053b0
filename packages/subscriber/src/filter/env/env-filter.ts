import { type Event, Extension, Interest, LevelFilter, type Metadata, type Span } from "@trace/core";
import { ANY, checkOptions, FUNCTION, lenient, type Rules, STRING } from "@trace/core/options";
import type { Context } from "../../layer/context.ts";
import type { Filter } from "../filter.ts";
import { matchesTarget, specificity } from "../target-pattern.ts";
import {
  type Directive,
  type EnvDirective,
  isScoped,
  isStatic,
  matchesCallsite,
  matchesTargetAndSpan,
  matchesValues,
  printDirective,
  selector,
  toEnvDirective,
} from "./directive.ts";
import { DropWarnings } from "./drop-warnings.ts";
import { parseDirectives } from "./parse.ts";
import { MAX_PATTERN_INPUT } from "./pattern.ts";
import { readVariable } from "./variable.ts";

/** The options of {@link EnvFilter.fromEnv}. */
export interface FromEnvOptions {
  /**
   * The name of the environment variable.
   * @default "TRACE_LOG"
   */
  readonly variable?: string | undefined;
  /**
   * The directives for an unset or empty variable.
   * @default "info"
   */
  readonly default?: string | undefined;
  /**
   * The environment to read.
   * @default process.env
   */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /**
   * Called for each invalid or suspicious directive, and the first time that the directives hide an error,
   * probably by mistake.
   * @default console.warn
   */
  readonly onWarning?: ((message: string) => void) | undefined;
}

const FROM_ENV_RULES: Rules<FromEnvOptions> = {
  variable: lenient(STRING),
  default: ANY,
  env: ANY,
  onWarning: lenient(FUNCTION),
};

/** What the directives mean for one callsite. */
interface CallsiteDecision {
  readonly interest: Interest;
  /** For a span, the directives that may enable what is inside it. */
  readonly scoped: readonly Directive[];
  /** Warns when a call is dropped. It is present if that is probably not what the variable's author meant. */
  readonly onDrop?: ((ctx: Context) => void) | undefined;
}

const EXCLUDED: CallsiteDecision = { interest: Interest.NEVER, scoped: [] };

/**
 * Filters by target, level, and the spans that a call is in: `info,db=warn,[checkout{user=42}]=debug`. It is
 * immutable, and one can be shared by many layers. Iterating gives its directives, in order.
 */
export class EnvFilter implements Filter, Iterable<EnvDirective> {
  readonly readsSpans: boolean;
  /** Present only if the filter has a message pattern. Other filters skip this check on each event. */
  readonly eventEnabled?: (event: Event) => boolean;
  /** Present only if the filter has a span directive. */
  readonly spanLevel?: (span: Span) => LevelFilter;

  readonly #directives: readonly Directive[];
  readonly #message: RegExp | undefined;
  /** Present in a filter that was read from the environment. */
  readonly #dropWarnings: DropWarnings | undefined;
  /** The directives that depend only on the callsite, in order of precedence. */
  readonly #static: readonly Directive[];
  readonly #scoped: readonly Directive[];
  readonly #scopedMax: LevelFilter;
  readonly #callsites = new Extension<CallsiteDecision>();
  readonly #spans = new Extension<{ readonly state: object; readonly level: LevelFilter }>();

  private constructor(
    directives: readonly Directive[],
    message: RegExp | undefined,
    dropWarnings?: DropWarnings,
  ) {
    const latest = new Map(directives.map((directive) => [selector(directive), directive]));
    const kept = new Set(latest.values());
    this.#directives = directives.filter((directive) => kept.has(directive));
    this.#message = message;
    this.#dropWarnings = dropWarnings;
    this.#static = this.#directives.filter(isStatic).reverse().sort(byPrecedence);
    this.#scoped = this.#directives.filter(isScoped);
    this.#scopedMax = mostVerbose(this.#scoped);
    this.readsSpans = this.#scoped.length > 0;
    if (this.readsSpans) this.spanLevel = (span) => this.#levelUnder(span);
    if (message) this.eventEnabled = (event) => this.#allowsMessage(message, event);
  }

  /** Parses directives. Throws a {@link FilterSyntaxError} at the first invalid one. */
  static parse(text: string): EnvFilter {
    const { directives, message, errors } = parseDirectives(text);
    if (errors[0]) throw errors[0];
    return new EnvFilter(directives, message);
  }

  /**
   * Reads directives from an environment variable. It warns about each invalid one and keeps the rest. In that
   * case the default directives apply too, so that a typo cannot silence errors.
   *
   * Unlike {@link EnvFilter.parse}, it ignores quotes around the value, and knows other loggers' names for the
   * levels, such as `warning` and `silent`.
   */
  static fromEnv(options: FromEnvOptions = {}): EnvFilter {
    checkOptions("EnvFilter.fromEnv", options, FROM_ENV_RULES, { unknown: "warn" });
    const { variable = "TRACE_LOG", env = globalThis.process?.env, onWarning = console.warn } = options;
    const fallback = EnvFilter.parse(options.default ?? "info");
    const warn = (problem: string): void => onWarning(`${variable}: ${problem}`);
    const given = readVariable(env?.[variable]);
    for (const problem of given.warnings) warn(problem);
    const { directives, message } = given;
    const dropWarnings = new DropWarnings(given, fallback, warn);
    if (!given.needsDefault) return new EnvFilter(directives, message, dropWarnings);
    return new EnvFilter(
      [...fallback.#directives, ...directives],
      message ?? fallback.#message,
      dropWarnings,
    );
  }

  /** A copy with more directives, which replace any that differ from them only in level. */
  add(text: string): EnvFilter {
    const more = EnvFilter.parse(text);
    return new EnvFilter(
      [...this.#directives, ...more.#directives],
      more.#message ?? this.#message,
      this.#dropWarnings,
    );
  }

  maxLevelHint(target: string): LevelFilter {
    // Directives with fields are skipped here, since `#scopedMax` covers them.
    const plain = this.#static.find((one) => one.fields.length === 0 && matchesTarget(one.target, target));
    if (plain?.excludes) return LevelFilter.OFF;
    // If no directive matches the target, let its errors reach `enabled`, which warns that they are dropped.
    const unnamed = this.#dropWarnings?.expectsErrors(target) ? LevelFilter.ERROR : LevelFilter.OFF;
    return Math.max(plain?.level ?? unnamed, this.#scopedMax) as LevelFilter;
  }

  registerCallsite(metadata: Metadata): Interest {
    return this.#callsite(metadata).interest;
  }

  enabled(metadata: Metadata, ctx: Context, parent?: Span): boolean {
    const { interest, onDrop } = this.#callsite(metadata);
    if (interest !== Interest.SOMETIMES) return interest === Interest.ALWAYS;
    for (let span = parent ?? ctx.lookupCurrent(); span !== undefined; span = span.parent) {
      if (metadata.level <= this.#levelInside(span) && ctx.sees(span)) return true;
    }
    onDrop?.(ctx);
    return false;
  }

  /** Its directives, without those that a later one replaced. A message pattern is not one of them. */
  *[Symbol.iterator](): Iterator<EnvDirective> {
    for (const directive of this.#directives) yield toEnvDirective(directive);
  }

  /** The filter as text that {@link EnvFilter.parse} accepts. */
  toString(): string {
    const pieces = this.#directives.map(printDirective);
    return (this.#message ? [...pieces, `/${this.#message.source}`] : pieces).join(",");
  }

  #callsite(metadata: Metadata): CallsiteDecision {
    return this.#callsites.get(metadata) ?? this.#callsites.set(metadata, this.#decide(metadata));
  }

  #decide(metadata: Metadata): CallsiteDecision {
    const decisive = this.#static.find((one) => matchesCallsite(one, metadata));
    if (decisive?.excludes) return EXCLUDED;
    const scoped =
      metadata.kind === "span" ? this.#scoped.filter((one) => matchesTargetAndSpan(one, metadata)) : [];
    // A span that a directive names is opened whatever its values are, since matching ones may be recorded later.
    const spanLevel = mostVerbose(scoped.filter((one) => matchesCallsite(one, metadata)));
    if (metadata.level <= Math.max(decisive?.level ?? LevelFilter.OFF, spanLevel)) {
      return { interest: Interest.ALWAYS, scoped };
    }
    const onDrop = this.#dropWarnings?.watch(metadata, decisive !== undefined);
    const asks = onDrop !== undefined || metadata.level <= this.#scopedMax;
    return { interest: asks ? Interest.SOMETIMES : Interest.NEVER, scoped, onDrop };
  }

  #allowsMessage(pattern: RegExp, event: Event): boolean {
    const found = pattern.test(event.message.slice(0, MAX_PATTERN_INPUT));
    if (!found) this.#dropWarnings?.droppedMessage(event);
    return found;
  }

  #levelUnder(innermost: Span): LevelFilter {
    let level: number = LevelFilter.OFF;
    for (let span: Span | undefined = innermost; span !== undefined; span = span.parent) {
      level = Math.max(level, this.#levelInside(span));
    }
    return level as LevelFilter;
  }

  /** The level that the directives give to everything inside `span`, as its fields are now. */
  #levelInside(span: Span): LevelFilter {
    const { scoped } = this.#callsite(span.metadata);
    if (scoped.length === 0) return LevelFilter.OFF;
    const cached = this.#spans.get(span);
    // `record` changes which object this is, so it works as a cache key.
    const state = span.values ?? span.fields;
    return cached?.state === state ? cached.level : this.#computeLevelInside(span, state, scoped);
  }

  /** This is a separate method because its closure would make every call of `#levelInside` allocate. */
  #computeLevelInside(span: Span, state: object, scoped: readonly Directive[]): LevelFilter {
    const level = mostVerbose(scoped.filter((one) => matchesValues(one, span)));
    return this.#spans.set(span, { state, level }).level;
  }
}

/** Exclusions come first, then the most specific target, then the most fields. */
function byPrecedence(a: Directive, b: Directive): number {
  return (
    Number(b.excludes === true) - Number(a.excludes === true) ||
    specificity(b.target) - specificity(a.target) ||
    b.fields.length - a.fields.length
  );
}

function mostVerbose(directives: readonly Directive[]): LevelFilter {
  return directives.reduce<number>((max, { level }) => Math.max(max, level), LevelFilter.OFF) as LevelFilter;
}
