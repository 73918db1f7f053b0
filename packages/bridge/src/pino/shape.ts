/** A logging call in pino's order: fields or an error, then the message, then values for its `%s` and the like. */
export interface PinoLogMethod {
  (message: string, ...values: unknown[]): void;
  (fields: unknown, message?: string, ...values: unknown[]): void;
}

/** For each field name, a function that returns what to log instead of the field's value. */
export type Serializers = Readonly<Record<string, (value: never) => unknown>>;

/** The forms of pino's `redact`: a list of paths, or `paths` with `censor` or `remove`. */
export type PinoRedaction =
  | readonly string[]
  | { readonly paths: readonly string[]; readonly censor?: unknown; readonly remove?: boolean | undefined };

/**
 * The options of `pinoLogger`, which mean what they do in pino. Children inherit them, and may give their own.
 *
 * @typeParam Custom - The names of the custom levels.
 * @typeParam Level - The type of `level`. `pinoLogger` and `child` take a level's number as well as its name.
 */
export interface PinoLoggerOptions<Custom extends string = string, Level extends string | number = string> {
  /** Drop calls below this level. The subscriber's filter still applies to the rest. */
  readonly level?: Level | undefined;
  /** `false` is the same as the level `"silent"`. */
  readonly enabled?: boolean | undefined;
  /**
   * More levels, each with a method. A call becomes an event at the nearest standard level below its number.
   */
  readonly customLevels?: Readonly<Record<Custom, number>> | undefined;
  /** Leave the standard levels out of `levels`. */
  readonly useOnlyCustomLevels?: boolean | undefined;
  /** Serializers by field name, in addition to the parent's. */
  readonly serializers?: Serializers | undefined;
  /** A prefix for each message. It follows the parent's prefix. */
  readonly msgPrefix?: string | undefined;
  /** What to redact in this logger's calls, before the registry's `redact` runs. */
  readonly redact?: PinoRedaction | undefined;
  /** Fields for every event. To add the process id or host name, use the format's options. */
  readonly base?: object | null | undefined;
  /** A field `name` for every event. */
  readonly name?: string | undefined;
  /** Gives more fields for each call. */
  mixin?(fields: object, level: number, logger: PinoLogger): object;
  /** Merges a call's fields with those of `mixin`. By default the call's fields win. */
  mixinMergeStrategy?(fields: object, mixed: object): object;
  readonly hooks?:
    | {
        logMethod?(
          this: PinoLogger,
          args: unknown[],
          method: (...args: unknown[]) => void,
          level: number,
        ): void;
      }
    | undefined;
  /**
   * The field to take the message from, if the call gives none.
   * @default "msg"
   */
  readonly messageKey?: string | undefined;
  /**
   * The field for an error that is given as the first argument.
   * @default "err"
   */
  readonly errorKey?: string | undefined;
  /** A field to put each call's own fields under. */
  readonly nestedKey?: string | undefined;
  /** Called with each new child. */
  onChild?(child: PinoLogger): void;
}

/** The options as a logger takes them, with a level's name or number. */
export type GivenOptions = PinoLoggerOptions<string, string | number>;

/** The part of pino's logger that applications and frameworks call. */
export interface PinoLogger {
  /** The level that was set, or else the most verbose one that the filter allows in the current span. */
  level: string;
  /** The number of `level`. */
  readonly levelVal?: number;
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
  child(bindings: object, options?: PinoLoggerOptions<string, string | number>): PinoLogger;
  /** A copy of the fields that it adds to each event. */
  bindings(): Record<string, unknown>;
  /** Adds to those fields, for this logger and its later children. */
  setBindings(bindings: object): void;
  /** Whether a call at this level would be logged in the current span. */
  isLevelEnabled(level: string): boolean;
  /** Calls back when every layer has flushed. */
  flush(callback?: () => void): void;
}

/** What `pinoLogger` returns. pino's `BaseLogger` requires `msgPrefix`, which a hand-written `PinoLogger` may lack. */
export interface FullPinoLogger extends PinoLogger {
  /** The prefix of each message, if there is one. */
  readonly msgPrefix: string | undefined;
  child(bindings: object, options?: PinoLoggerOptions<string, string | number>): FullPinoLogger;
}
