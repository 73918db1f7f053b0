import type { Callee } from "../callsite/location.ts";
import type { FieldsInput } from "../field/fields.ts";
import { Level, type LevelLike, parseLevel } from "../level.ts";
import { complete, type Outcome } from "../span/complete.ts";
import type { Span } from "../span/span.ts";
import type { SpanOptions } from "./options.ts";

/** How `instrument` traces a function. `name` defaults to the function's own. */
export interface InstrumentOptions<Args extends unknown[] = never[]> extends SpanOptions {
  /** The span's fields, or a function from the arguments to them. No argument is recorded otherwise. */
  readonly fields?: Readonly<Record<string, unknown>> | ((...args: Args) => object) | undefined;
  /** Log what the function returns, as `result`: at the span's level for `true`, or at the level given. */
  readonly result?: boolean | LevelLike | undefined;
  /** Log what the function throws, as `error`: at error for `true`, or at the level given. */
  readonly error?: boolean | LevelLike | undefined;
}

/** A method decorator, in both the standard form and TypeScript's `experimentalDecorators` form. */
export interface InstrumentDecorator {
  <F extends Callee>(method: F, context: { readonly kind: "method" }): F;
  <D extends PropertyDescriptor>(prototype: object, key: string | symbol, descriptor: D): D;
}

/** Wraps a function, or decorates a method, so that each call runs in a span of its own. */
export interface Instrument extends InstrumentDecorator {
  <F extends Callee>(fn: F, options?: InstrumentOptions<Parameters<F>>): F;
  <Args extends unknown[] = never[]>(options?: InstrumentOptions<Args>): InstrumentDecorator;
}

/** What an instrumented function needs of its tracer. */
export interface Instrumenter {
  open(name: string, fields: FieldsInput | undefined, options: SpanOptions, callee: Callee): Span;
  event(level: Level, message: string, fields: FieldsInput, options: SpanOptions): void;
}

type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;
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
  const fn = subject as AnyFunction;
  const level = parseLevel(options.level ?? Level.INFO);
  const name = options.name ?? methodName ?? (fn.name || "anonymous");
  const outcome = outcomeLogger(tracer, options, level);
  const { fields } = options;

  function instrumented(this: unknown, ...args: unknown[]): unknown {
    const input = typeof fields === "function" ? (): object => fields.apply(this, args) : fields;
    const span = tracer.open(name, input, options, instrumented);
    if (!span.enabled && outcome === undefined) return fn.apply(this, args);
    const result = complete(span, () => fn.apply(this, args), outcome, isNotGenerator);
    return isNotGenerator(result) ? result : stepInside(span, result as Generator, outcome);
  }
  return Object.defineProperties(instrumented, { name: { value: fn.name }, length: { value: fn.length } });
}

function outcomeLogger(tracer: Instrumenter, options: Options, spanLevel: Level): Outcome | undefined {
  const { result, error, target, location } = options;
  if (!result && !error) return undefined;
  const logger = (key: string, message: string, when: Options["result"], usual: Level): Outcome["threw"] => {
    const level = when && parseLevel(when === true ? usual : when);
    return (parent, value) => {
      if (level) tracer.event(level, message, { [key]: value }, { parent, target, location });
    };
  };
  return {
    returned: logger("result", "returned", result, spanLevel),
    threw: logger("error", "failed", error, Level.ERROR),
  };
}

function isNotGenerator(value: unknown): boolean {
  try {
    const tag = (value as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag];
    return tag !== "Generator" && tag !== "AsyncGenerator";
  } catch {
    return true;
  }
}

/** A generator whose body is in `span` at each step, while its consumer never is. */
function stepInside(span: Span, generator: Generator, outcome: Outcome | undefined): Generator {
  let finished = false;
  const once =
    (tell: (value: unknown) => void): Outcome["threw"] =>
    (_, value) => {
      if (!finished) tell(value);
      finished = true;
    };
  const last: Outcome = {
    returned: once((step) => outcome?.returned(span, (step as IteratorResult<unknown>).value)),
    threw: once((error) => outcome?.threw(span, error)),
  };
  const isDone = (step: unknown): boolean => (step as IteratorResult<unknown>).done === true;
  const wrapper: Generator = Object.create(Object.getPrototypeOf(generator));
  for (const method of ["next", "return", "throw"] as const) {
    wrapper[method] = (value?: unknown) => complete(span, () => generator[method](value), last, isDone);
  }
  return wrapper;
}
