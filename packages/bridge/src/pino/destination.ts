import { flush, tracer } from "@trace/core";
import { BOOLEAN, checkOptions, lenient, type Rules, STRING } from "@trace/core/options";
import { isBridging, unbridged } from "../feedback.ts";
import { host } from "../host.ts";
import { keeping } from "../keep.ts";
import { tracerFor } from "../origin.ts";
import { interpolate } from "./interpolate.ts";
import { levelOf, numberOf, VALUES } from "./levels.ts";
import { parseLine, reviveError } from "./line.ts";

/** The options of {@link pinoDestination}. */
export interface PinoDestinationOptions {
  /**
   * The events' target.
   * @default the logger's `name`, or "pino"
   */
  readonly target?: string | undefined;
  /**
   * The `messageKey` that pino was given.
   * @default "msg"
   */
  readonly messageKey?: string | undefined;
  /**
   * The `errorKey` that pino was given.
   * @default "err"
   */
  readonly errorKey?: string | undefined;
  /**
   * Keeps what would have been printed without the bridge. The filter takes a debug or trace line for one at info, and
   * if it drops a line even so, one warning says that.
   * @default false
   */
  readonly keepPrinted?: boolean | undefined;
}

const RULES: Rules<PinoDestinationOptions> = {
  target: STRING,
  messageKey: lenient(STRING),
  errorKey: lenient(STRING),
  keepPrinted: BOOLEAN,
};

/** A stream for pino to write to. */
export interface PinoDestination {
  write(line: string): void;
  /** Calls back when every layer has flushed. */
  flush(callback?: () => void): void;
  /** Starts a flush. pino calls it after a fatal line. */
  flushSync(): void;
}

/**
 * What pino says about the call behind a line. Unlike the line's level, `lastLevel` ignores
 * `formatters.level`.
 */
interface PinoMetadata {
  lastLevel: number | undefined;
  lastObj: unknown;
  lastLogger: { bindings?(): Record<string, unknown> } | undefined;
}

const NO_METADATA: PinoMetadata = { lastLevel: undefined, lastObj: undefined, lastLogger: undefined };

/** Asks pino to set that metadata on the destination before each write. */
const WANTS_METADATA = Symbol.for("pino.metadata");

/** Tells `@trace/auto` that these lines become events already. */
const IS_BRIDGE = Symbol.for("@trace/bridge/destination");

/** A stack trace would only point at pino's own code. */
const NO_LOCATION = { location: null };

/**
 * A destination that turns a real pino's lines into events under the current span. Its serializers,
 * redaction and mixins all still apply.
 *
 * @example
 * const logger = pino({ level: "trace" }, pinoDestination());
 */
export function pinoDestination(options: PinoDestinationOptions = {}): PinoDestination {
  checkOptions("pinoDestination", options, RULES, { unknown: "warn" });
  const { target, messageKey = "msg", errorKey = "err", keepPrinted = false } = options;
  const fixed = target === undefined ? undefined : tracer(target);

  function emit(line: string, { lastLevel, lastObj, lastLogger }: PinoMetadata): void {
    const { [messageKey]: message, ...fields } = parseLine(line) ?? { [messageKey]: line.trimEnd() };
    const value =
      lastLevel ?? (typeof fields.level === "number" ? fields.level : numberOf(fields.level)) ?? VALUES.info;
    // pino writes its own keys first. If the call has a field of the same name, JSON.parse keeps the call's.
    const isFromCall = (key: string): boolean => Object.hasOwn(Object(lastObj), key);
    // The format adds its own time, process id and host name.
    for (const key of ["level", "time", "pid", "hostname"]) if (!isFromCall(key)) delete fields[key];
    const given = isFromCall("name") ? lastLogger?.bindings?.().name : fields.name;
    const name = fixed === undefined && typeof given === "string" ? given : undefined;
    if (name !== undefined && !isFromCall("name")) delete fields.name;
    if (Object.hasOwn(fields, errorKey)) fields[errorKey] = reviveError(fields[errorKey]);
    if (value >= VALUES.fatal) fields.fatal = true;
    const text = message === undefined ? "" : interpolate(message, []);
    const log = fixed ?? tracerFor(name ?? "pino");
    const level = levelOf(value);
    (keepPrinted ? keeping(log, level) : log).event(level, text, fields, NO_LOCATION);
  }

  const destination = {
    [WANTS_METADATA]: true,
    [IS_BRIDGE]: true,
    // Without this, pino takes a lone argument for its options.
    writable: true,
    ...NO_METADATA,
    write(line: string): void {
      const { lastLevel, lastObj, lastLogger } = destination;
      Object.assign(destination, NO_METADATA);
      // If a layer logs through this same pino, write to stdout as pino would, to avoid a feedback loop.
      if (isBridging()) unbridged(() => emit(String(line), { lastLevel, lastObj, lastLogger }));
      else if (host) host.stdout.write(line);
      else unbridged(() => console.log(line.trimEnd()));
    },
    flush: (callback?: () => void): void => void flush().then(callback),
    flushSync: (): void => void flush(),
  };
  return destination;
}
