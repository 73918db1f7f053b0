import type { Callee } from "../callsite/location.ts";
import { currentSpan } from "../context.ts";
import type { Fields, FieldsInput } from "../contract/fields.ts";
import { Level, type LevelLike } from "../contract/level.ts";
import { EVENT_NAME } from "../contract/metadata.ts";
import type { Span } from "../contract/span.ts";
import { reportError } from "../defaults/defaults.ts";
import type { Dispatch } from "../dispatch/dispatch.ts";
import { isError, toText } from "../field/error.ts";
import { copyFields, NO_FIELDS, resolveFields } from "../field/fields.ts";
import { shared } from "../shared.ts";
import { DisabledSpan } from "../span/disabled-span.ts";
import { runAndEnd } from "../span/run-and-end.ts";
import { isAsyncFunction } from "../wrap/async-function.ts";
import {
  hasTargetOption,
  isData,
  NO_OPTIONS,
  parentOf,
  readLevel,
  readOptions,
  withData,
} from "./arguments.ts";
import { Emitter } from "./emitter.ts";
import { createInstrument, type Instrument } from "./instrument.ts";
import type { EnabledOptions, EventOptions, SpanOptions } from "./options.ts";
import type { LogMethod, Tracer, TracerOptions } from "./tracer.ts";

type Body<T> = (span: Span) => T;

const SELF = Symbol();

class TargetTracer implements Tracer {
  /** Gives the real tracer from behind a proxy. It is a function because a deep proxy would wrap an object again. */
  readonly [SELF] = (): TargetTracer => this;
  readonly #emitter: Emitter;
  readonly #inherited: Fields | undefined;
  /** The log methods are made on first use, and again when `shared.generation` differs from this. */
  #generation = -1;
  #error: LogMethod | undefined;
  #warn: LogMethod | undefined;
  #info: LogMethod | undefined;
  #debug: LogMethod | undefined;
  #trace: LogMethod | undefined;

  constructor(emitter: Emitter, inherited: Fields | undefined) {
    this.#emitter = emitter;
    this.#inherited = inherited;
  }

  /**
   * Unwraps a proxy of a tracer, which has no private members. Dependency containers and reactive stores make
   * them.
   */
  static #real(tracer: TargetTracer): TargetTracer {
    return #emitter in tracer ? tracer : (tracer as TargetTracer)[SELF]();
  }

  get target(): string {
    return TargetTracer.#real(this).#emitter.target;
  }

  get dispatch(): Dispatch | undefined {
    return TargetTracer.#real(this).#emitter.dispatch;
  }

  get error(): LogMethod {
    const self = TargetTracer.#real(this);
    self.#expire();
    self.#error ??= self.#method(Level.ERROR);
    return self.#error;
  }

  get warn(): LogMethod {
    const self = TargetTracer.#real(this);
    self.#expire();
    self.#warn ??= self.#method(Level.WARN);
    return self.#warn;
  }

  get info(): LogMethod {
    const self = TargetTracer.#real(this);
    self.#expire();
    self.#info ??= self.#method(Level.INFO);
    return self.#info;
  }

  get debug(): LogMethod {
    const self = TargetTracer.#real(this);
    self.#expire();
    self.#debug ??= self.#method(Level.DEBUG);
    return self.#debug;
  }

  get trace(): LogMethod {
    const self = TargetTracer.#real(this);
    self.#expire();
    self.#trace ??= self.#method(Level.TRACE);
    return self.#trace;
  }

  get instrument(): Instrument {
    const self = TargetTracer.#real(this);
    return createInstrument({
      emitter: self.#emitter,
      open: self.#open.bind(self),
      event: self.event.bind(self),
      enabled: self.enabled.bind(self),
    });
  }

  event(level: LevelLike, message: string, fields?: unknown, options?: EventOptions): void {
    const self = TargetTracer.#real(this);
    const known = readLevel(level);
    if (self.#emitter.allowsLevel(known) || hasTargetOption(options))
      self.#event(known, message, fields, options, TargetTracer.prototype.event);
  }

  enabled(level: LevelLike, options?: EnabledOptions): boolean {
    const self = TargetTracer.#real(this);
    try {
      const known = readOptions(options);
      const emitter = self.#emitter.for(known.target);
      const wanted = readLevel(level);
      if (!emitter.allowsLevel(wanted)) return false;
      const given = options?.fields;
      if (given === "any") return true;
      const named = Array.isArray(given) ? Object.fromEntries(given.map((name) => [name, undefined])) : given;
      const fields = named ? self.#merge(named) : (self.#inherited ?? NO_FIELDS);
      const kind = options?.kind === "span" ? "span" : "event";
      return emitter.isEnabled(kind, wanted, known.name ?? EVENT_NAME, fields, known);
    } catch (error) {
      reportError(error);
      return false;
    }
  }

  child(fields: FieldsInput): Tracer {
    const self = TargetTracer.#real(this);
    return new TargetTracer(self.#emitter, self.#merge(fields));
  }

  span(name: string, fields?: FieldsInput, options?: SpanOptions): Span {
    const span = TargetTracer.#real(this).#open(name, fields, options, TargetTracer.prototype.span);
    return span; // Not a tail call: see `#method`.
  }

  inSpan<T>(name: string, second: unknown, third?: unknown, fourth?: Body<T>): T {
    const fn = (fourth ?? third ?? second) as Body<T>;
    const fields = fourth === undefined && third === undefined ? undefined : second;
    const options = fourth === undefined ? undefined : (third as SpanOptions | undefined);
    const span = TargetTracer.#real(this).#open(name, fields, options, TargetTracer.prototype.inSpan);
    if (span.enabled) return runAndEnd(span, fn, isAsyncFunction(fn));
    // Without options, a disabled span's parent is the current span, and there is nothing to change.
    return options === undefined ? fn(span) : span.run(fn);
  }

  #expire(): void {
    if (this.#generation === shared.generation) return;
    this.#generation = shared.generation;
    this.#error = this.#warn = this.#info = this.#debug = this.#trace = undefined;
  }

  /**
   * Makes the log method for a level. A disabled level gets a separate function. V8 sees that it never passes its
   * arguments on, and so does not allocate the caller's fields, even while another target logs at that level.
   */
  #method(level: Level): LogMethod {
    const { generation } = shared;
    // No `return` here. JavaScriptCore drops the frame of a tail call, and `callerOf` needs it to find the caller.
    const whenEnabled: LogMethod = (message, fields, options) => {
      this.#event(level, message, fields, options, whenEnabled);
    };
    const whenDisabled: LogMethod = (message, fields, options) => {
      // The call may name another target, and this function may have been kept from before a reload.
      if (hasTargetOption(options) || (generation !== shared.generation && this.#emitter.allowsLevel(level)))
        this.#event(level, message, fields, options, whenDisabled);
    };
    return this.#emitter.allowsLevel(level) ? whenEnabled : whenDisabled;
  }

  #event(
    level: Level,
    message: unknown,
    fields: unknown,
    options: EventOptions | undefined,
    callee: Callee,
  ): void {
    if (typeof message !== "string") {
      this.#eventWithoutMessage(level, message, fields, options, callee);
      return;
    }
    if (options !== undefined && isData(options)) {
      this.#event(level, message, withData(fields, options), undefined, callee);
      return;
    }
    const known = options === undefined ? NO_OPTIONS : readOptions(options);
    this.#emitter.for(known.target).emit("event", level, message, fields, this.#inherited, known, callee);
  }

  /** Handles a call whose first argument is not a string. */
  #eventWithoutMessage(
    level: Level,
    first: unknown,
    second: unknown,
    options: EventOptions | undefined,
    callee: Callee,
  ): void {
    if (typeof first !== "object" || first === null) {
      this.#event(level, toText(first), second, options, callee);
    } else if (typeof second === "string") {
      this.#event(level, second, first, options, callee); // In pino's order.
    } else {
      // As in `promise.catch(log.error)`.
      const key = isError(first) ? "error" : "value";
      const all = second === undefined ? first : () => copyFields(resolveFields(second), { [key]: first });
      this.#event(level, key === "error" ? toText(first) : "", all, options, callee);
    }
  }

  #open(name: string, fields: unknown, options: SpanOptions | undefined, callee: Callee): Span {
    const known = readOptions(options);
    const text = typeof name === "string" ? name : toText(name);
    const emitter = this.#emitter.for(known.target);
    return (
      emitter.emit("span", readLevel(known.level), text, fields, this.#inherited, known, callee) ??
      new DisabledSpan(parentOf(known, currentSpan()))
    );
  }

  #merge(fields: unknown): Fields {
    return copyFields(resolveFields(fields), this.#inherited && copyFields(this.#inherited));
  }
}

/**
 * Makes a {@link Tracer}. The target names a part of the program, and filters select by it. The tracer logs
 * nothing until the application sets a subscriber.
 *
 * @example
 * const log = tracer("shop::orders");
 * log.info("order placed", { items: 3 });
 */
export function tracer(target: string, options?: TracerOptions): Tracer {
  if (typeof target !== "string") {
    throw new TypeError(`tracer: the target is ${toText(target)}; give a string such as "shop::orders"`);
  }
  return new TargetTracer(new Emitter(target, options?.dispatch), undefined);
}

/** {@link Tracer.instrument}, for code that has no tracer. The target is `"app"` unless an option names another. */
export const instrument: Instrument = /* @__PURE__ */ (() => tracer("app").instrument)();
