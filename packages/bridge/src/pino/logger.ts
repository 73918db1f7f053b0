import { flush, type Tracer, tracer } from "@trace/core";
import { locationOfCall } from "../origin.ts";
import { readCall } from "./call.ts";
import { type Levels, levelOf, numberOf, STANDARD_LEVELS, VALUES } from "./levels.ts";
import { addFields } from "./serializers.ts";
import { checkRootOptions, DEFAULTS, extend, type Settings } from "./settings.ts";
import type { FullPinoLogger, GivenOptions, PinoLoggerOptions, PinoLogMethod, Serializers } from "./shape.ts";

type Method = (first: unknown, ...rest: unknown[]) => void;

const SELF = Symbol();

/** A class, because Fastify makes a child for each request, and that must be cheap. */
class TracerLogger implements FullPinoLogger {
  /** Returns the real logger. Methods may be called on a proxy, which has no private members. */
  readonly [SELF] = (): TracerLogger => this;
  readonly #log: Tracer;
  readonly #settings: Settings;
  #bindings: Record<string, unknown>;
  /** The lowest pino level that is logged, if a level has been set. */
  #threshold: number | undefined;

  constructor(log: Tracer, parent: TracerLogger | undefined, options: GivenOptions | undefined) {
    const inherited = parent ? parent.#settings : DEFAULTS;
    this.#log = log;
    this.#settings = options ? extend(inherited, options) : inherited;
    this.#bindings = parent ? parent.#bindings : {};
    if (options?.redact && inherited.redact) {
      // A child's `redact` replaces its parent's, but what that hid in the parent's bindings stays hidden.
      this.#bindings = this.bindings();
      inherited.redact.hideIn(this.#bindings);
    }
    this.#threshold = parent ? parent.#threshold : undefined;
    if (this.#settings.levels !== STANDARD_LEVELS) this.#addCustomMethods();
    if (options?.level) this.level = options.level;
    if (options?.enabled === false) this.level = "silent";
  }

  get level(): string {
    return this.levels.labels[this.levelVal] as string;
  }

  set level(level: string | number) {
    const value = numberOf(level, this.levels);
    if (value === undefined) {
      const known = Object.keys(this.levels.values).reverse().join(", ");
      throw new RangeError(`pinoLogger: unknown level "${String(level)}"; use ${known} or silent`);
    }
    this[SELF]().#threshold = value;
  }

  get levelVal(): number {
    const self = this[SELF]();
    return (
      self.#threshold ??
      Math.min(...Object.values(this.levels.values).filter((value) => self.#isEnabled(value)))
    );
  }

  get levels(): Levels {
    return this[SELF]().#settings.levels;
  }

  get msgPrefix(): string | undefined {
    return this[SELF]().#settings.prefix || undefined;
  }

  get serializers(): Serializers {
    return Object.fromEntries(this[SELF]().#settings.serializers);
  }

  fatal(first: unknown, ...rest: unknown[]): void {
    this[SELF]().#call(VALUES.fatal, first, rest, methods.fatal);
  }

  error(first: unknown, ...rest: unknown[]): void {
    this[SELF]().#call(VALUES.error, first, rest, methods.error);
  }

  warn(first: unknown, ...rest: unknown[]): void {
    this[SELF]().#call(VALUES.warn, first, rest, methods.warn);
  }

  info(first: unknown, ...rest: unknown[]): void {
    this[SELF]().#call(VALUES.info, first, rest, methods.info);
  }

  debug(first: unknown, ...rest: unknown[]): void {
    this[SELF]().#call(VALUES.debug, first, rest, methods.debug);
  }

  trace(first: unknown, ...rest: unknown[]): void {
    this[SELF]().#call(VALUES.trace, first, rest, methods.trace);
  }

  silent(): void {}

  child(bindings: object, options?: GivenOptions): FullPinoLogger {
    const self = this[SELF]();
    const child = new TracerLogger(self.#log, self, options);
    child.setBindings(bindings);
    self.#settings.onChild?.(child);
    return child;
  }

  bindings(): Record<string, unknown> {
    const copy = {};
    addFields(copy, this[SELF]().#bindings);
    return copy;
  }

  setBindings(bindings: object): void {
    const self = this[SELF]();
    const all = this.bindings();
    addFields(all, bindings, self.#settings.serializers);
    self.#bindings = all;
  }

  isLevelEnabled(name: string): boolean {
    const value = numberOf(name, this.levels);
    return value !== undefined && value !== Infinity && this[SELF]().#isEnabled(value);
  }

  flush(callback?: () => void): void {
    void flush().then(callback);
  }

  #addCustomMethods(): void {
    for (const [name, value] of Object.entries(this.#settings.levels.values)) {
      if (STANDARD_LEVELS.values[name] === value) continue;
      const method: Method = (first, ...rest) => void this.#call(value, first, rest, method);
      Object.defineProperty(this, name, { value: method, writable: true, configurable: true });
    }
  }

  #isEnabled(value: number): boolean {
    return value >= (this.#threshold ?? -Infinity) && this.#log.enabled(levelOf(value));
  }

  #call(value: number, first: unknown, rest: unknown[], callee: Method): void {
    if (!this.#isEnabled(value)) return;
    const hook = this.#settings.hooks?.logMethod;
    if (hook === undefined) this.#write(value, first, rest, callee);
    else
      hook.call(
        this,
        [first, ...rest],
        (changed, ...more) => this.#write(value, changed, more, callee),
        value,
      );
  }

  #write(level: number, first: unknown, rest: unknown[], callee: Method): void {
    const fields = this.bindings();
    const message = readCall(
      { logger: this, level, first, rest, dispatch: this.#log.dispatch },
      this.#settings,
      fields,
    );
    const levelName = this.levels.labels[level];
    if (levelName !== STANDARD_LEVELS.labels[level]) Object.assign(fields, { levelName, levelValue: level });
    if (level >= VALUES.fatal) fields.fatal = true;
    claimPinoKeys(fields);
    this.#log.event(levelOf(level), message, fields, locationOfCall(callee));
    if (level >= VALUES.fatal) void flush();
  }
}

const methods = TracerLogger.prototype;

/**
 * In pino, these fields replace the line's own keys. Declaring `pino.name` tells the pino preset to do the same for
 * `name`, and since it has no value, no format shows it.
 */
function claimPinoKeys(fields: Record<string, unknown>): void {
  if (fields.name !== undefined) fields["pino.name"] ??= undefined;
  if (fields.pid !== undefined) fields["pino.pid"] ??= undefined;
  if (fields.hostname !== undefined) fields["pino.hostname"] ??= undefined;
}

/**
 * A logger with pino's methods, which logs events to a tracer or target. Use it to migrate from pino one file
 * at a time, or as Fastify's `loggerInstance`.
 *
 * @example
 * const logger = pinoLogger("shop");
 * logger.child({ user: 42 }).info({ items: 3 }, "order placed");
 */
export function pinoLogger<Custom extends string = never>(
  source: Tracer | string,
  options: PinoLoggerOptions<Custom, string | number> = {},
): FullPinoLogger & Record<Custom, PinoLogMethod> {
  const log = typeof source === "string" ? tracer(source) : source;
  if (typeof log?.event !== "function") {
    throw new TypeError(
      'pinoLogger: the first argument is not a tracer or a target; write pinoLogger("shop")',
    );
  }
  checkRootOptions(options);
  const logger: FullPinoLogger = new TracerLogger(log, undefined, options);
  logger.setBindings({ ...options.base, ...(options.name !== undefined && { name: options.name }) });
  return logger as FullPinoLogger & Record<Custom, PinoLogMethod>;
}
