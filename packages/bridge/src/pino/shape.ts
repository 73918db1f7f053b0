/** A logging call in pino's order: fields or an error, then the message, then values for its `%s` and the like. */
export interface PinoLogMethod {
  (message: string, ...values: unknown[]): void;
  (fields: unknown, message?: string, ...values: unknown[]): void;
}

/** For each field name, a function that gives what to log in place of its value. */
export type Serializers = Readonly<Record<string, (value: never) => unknown>>;

/** The options of `pinoLogger` and of its `child`. */
export interface PinoLoggerOptions {
  /** Drop calls below this level. The subscriber's filter still judges the rest. */
  readonly level?: string | undefined;
  /** Added to those of the parent, and passed on to children. */
  readonly serializers?: Serializers | undefined;
  /** Put before each message, after the parent's. */
  readonly msgPrefix?: string | undefined;
}

/** The part of pino's logger that applications and frameworks call. */
export interface PinoLogger {
  /** The level that was set, or else the most verbose that the filter allows here and now. */
  level: string;
  /** pino's names and numbers. */
  readonly levels: {
    readonly values: Readonly<Record<string, number>>;
    readonly labels: Readonly<Record<number, string>>;
  };
  /** The serializers in force. Fastify prefers these to its own. */
  readonly serializers: Serializers;
  /** An error event with the field `fatal: true`, followed by a flush. */
  fatal: PinoLogMethod;
  error: PinoLogMethod;
  warn: PinoLogMethod;
  info: PinoLogMethod;
  debug: PinoLogMethod;
  trace: PinoLogMethod;
  /** Does nothing. */
  silent: PinoLogMethod;
  /** A logger that adds `bindings` to each event. */
  child(bindings: object, options?: PinoLoggerOptions): PinoLogger;
  /** A copy of the fields that it adds to each event. */
  bindings(): Record<string, unknown>;
  /** Adds to those fields, for this logger and its later children. */
  setBindings(bindings: object): void;
  /** Whether a call at this level would be logged, here and now. */
  isLevelEnabled(level: string): boolean;
  /** Calls back when every layer has written out. */
  flush(callback?: () => void): void;
}
