import type { Callee } from "../callsite/location.ts";
import type { FieldsInput } from "../contract/fields.ts";
import { Level, type LevelLike, parseLevel } from "../contract/level.ts";
import type { Span } from "../contract/span.ts";
import { followGenerator } from "../span/generator.ts";
import { type Outcome, runAndEnd } from "../span/run-and-end.ts";
import { isAsyncFunction, passesOn } from "../wrap/async-function.ts";
import { type AnyFunction, wrapFunction } from "../wrap/function.ts";
import type { Emitter } from "./emitter.ts";
import type { EnabledOptions, SpanOptions } from "./options.ts";

/** A function from a call's arguments and `this` to fields. If `This` is unknown, it may declare its own `this`. */
type FieldsOfCall<Args extends unknown[], This> = unknown extends This
  ? (...args: Args) => object
  : (this: This, ...args: Args) => object;

/** The options of {@link instrument}. `name` defaults to the name of the function. */
export interface InstrumentOptions<Args extends unknown[] = never[], This = unknown> extends SpanOptions {
  /**
   * The span's fields, or a function that makes them from the arguments. Arguments are not logged unless you do
   * this.
   */
  readonly fields?: Readonly<Record<string, unknown>> | FieldsOfCall<Args, This> | undefined;
  /**
   * Log what the function returns, as `result`: at the span's level for `true`, or at the level given.
   * @default false
   */
  readonly result?: boolean | LevelLike | undefined;
  /**
   * Log what the function throws, as `error`: at error for `true`, or at the level given.
   * @default false
   */
  readonly error?: boolean | LevelLike | undefined;
}

/** A method decorator, in both the standard form and TypeScript's `experimentalDecorators` form. */
export interface InstrumentDecorator {
  <F extends Callee>(method: F, context: { readonly kind: "method" }): F;
  <D extends PropertyDescriptor>(prototype: object, key: string | symbol, descriptor: D): D;
}

/**
 * A signature that no call uses. TypeScript matches it against the decorated method to infer `Args` and `This`.
 * A standard decorator is given `(method, context)`, and an experimental one `(prototype, key, descriptor)`.
 */
type InferFromMethod<Args extends unknown[], This> = (
  methodOrPrototype: ((...args: Args) => unknown) | This,
  context: { addInitializer(initializer: (this: This) => void): void },
  descriptor: { value?: (...args: Args) => unknown },
) => void;

/** Wraps a function, or decorates a method, so that each call runs in a span of its own. */
export interface Instrument extends InstrumentDecorator {
  <F extends Callee>(fn: F, options?: InstrumentOptions<Parameters<F>, ThisParameterType<F>>): F;
  <Args extends unknown[] = never[], This = unknown>(
    options?: InstrumentOptions<Args, This>,
  ): InstrumentDecorator & InferFromMethod<Args, This>;
}

/** What an instrumented function needs of its tracer. */
export interface Instrumenter {
  readonly emitter: Emitter;
  open(name: string, fields: FieldsInput | undefined, options: SpanOptions, callee: Callee): Span;
  event(level: Level, message: string, fields: FieldsInput, options: SpanOptions): void;
  enabled(level: Level, options: EnabledOptions): boolean;
}

type Options = InstrumentOptions<unknown[]>;

export function createInstrument(tracer: Instrumenter): Instrument {
  const apply = (
    options: Options,
    subject: unknown,
    second?: unknown,
    descriptor?: PropertyDescriptor,
  ): unknown => {
    if (descriptor) return { ...descriptor, value: wrap(tracer, descriptor.value, options, String(second)) };
    const context = second as Partial<DecoratorContext> | undefined;
    if (context?.kind === undefined) return wrap(tracer, subject, (second as Options | undefined) ?? options);
    return wrap(tracer, context.kind === "method" && subject, options, String(context.name));
  };
  return ((first?: unknown, second?: unknown, third?: PropertyDescriptor): unknown =>
    second === undefined && (typeof first === "object" || first === undefined)
      ? apply.bind(undefined, (first as Options | null) ?? {})
      : apply({}, first, second, third)) as Instrument;
}

function wrap(tracer: Instrumenter, subject: unknown, options: Options, methodName?: string): AnyFunction {
  if (typeof subject !== "function")
    throw new TypeError("instrument: give it a function, or put it on a method");
  const level = parseLevel(options.level ?? Level.INFO);
  const name = options.name ?? methodName ?? (subject.name || "anonymous");
  const logger = outcomeLogger(tracer, options, level);
  const { fields, target, parent } = options;
  const emitter = tracer.emitter.for(target);
  const hasOnlySpan = logger === undefined && parent === undefined;
  const isAsync = isAsyncFunction(subject);

  function instrumented(fn: AnyFunction, self: unknown, args: unknown[]): unknown {
    if (hasOnlySpan && !emitter.allowsLevel(level)) return Reflect.apply(fn, self, args);
    const input = typeof fields === "function" ? (): object => fields.apply(self, args) : fields;
    const span = tracer.open(name, input, options, instrumented);
    const outcome = span.enabled || logger?.isEnabledIn(span) ? logger : undefined;
    if (!span.enabled && outcome === undefined && parent === undefined) return Reflect.apply(fn, self, args);
    let result: unknown;
    const call = (): unknown => {
      result = Reflect.apply(fn, self, args);
      return result;
    };
    // Keep the span open for a generator that is returned directly, but not for one that a promise resolves to.
    const isLast = (value: unknown): boolean => value !== result || !followGenerator(span, value, outcome);
    return runAndEnd(span, call, isAsync, outcome, isLast);
  }
  return passesOn(subject, wrapFunction(subject as AnyFunction, instrumented));
}

/** Logs a call's result or error. */
interface OutcomeLogger extends Outcome {
  /** Whether either would be logged. */
  isEnabledIn(span: Span): boolean;
}

function outcomeLogger(tracer: Instrumenter, options: Options, spanLevel: Level): OutcomeLogger | undefined {
  const { result, error, target, location } = options;
  if (!result && !error) return undefined;
  const levels = {
    result: result && parseLevel(result === true ? spanLevel : result),
    error: error && parseLevel(error === true ? Level.ERROR : error),
  };
  const isEnabled = (key: keyof typeof levels, parent: Span): boolean => {
    const level = levels[key];
    return level ? tracer.enabled(level, { parent, target, fields: [key] }) : false;
  };
  const log = (key: keyof typeof levels, message: string, parent: Span, value: unknown): void => {
    const level = levels[key];
    if (level) tracer.event(level, message, { [key]: value }, { parent, target, location });
  };
  return {
    isEnabledIn: (span) => isEnabled("error", span) || isEnabled("result", span),
    returned: (span, value) => log("result", "returned", span, value),
    threw: (span, thrown) => log("error", "failed", span, thrown),
  };
}
