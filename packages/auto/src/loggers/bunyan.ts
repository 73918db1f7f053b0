import { isBridging } from "@trace/bridge";
import { reportError } from "@trace/core";
import { type Instrumentation, type Kit, type Method, type Undo, undoAll } from "@trace/instrument";
import { byClasses } from "../libraries/classes.ts";
import { adopt, isBridge, isPrinting } from "./adopt.ts";
import { withoutEcho } from "./echo.ts";
import { DEBUG, FATAL, floorInSpan, INFO, TRACE } from "./severity.ts";
import { currentTags, tagRecord } from "./tags.ts";

const LEVELS = { trace: TRACE, debug: DEBUG, info: INFO, warn: 40, error: 50, fatal: FATAL };

interface Logger {
  readonly _level: number;
  /** Whether each line names the caller of its log method. */
  readonly src?: boolean;
  readonly streams: readonly { readonly level: number; readonly stream: object }[];
  _emit(record: object, onlySerialize?: boolean): string;
}

/** bunyan makes a new one for each call. */
type LogRecord = { readonly level: number; readonly msg: string; readonly err?: unknown };

export function bunyan(adopts: boolean): Instrumentation[] {
  const patched = new WeakSet<Logger>();

  function patchLogger(prototype: Logger, kit: Kit): Undo | undefined {
    if (patched.has(prototype)) return undefined;
    patched.add(prototype);
    kit.patch(prototype, "_emit", (emit, logger, args) => {
      const [record, onlySerialize] = args as [LogRecord, boolean?];
      return onlySerialize ? emit.apply(logger, args) : write(emit, logger, record, adopts && isBridging());
    });
    return undoAll(Object.entries(LEVELS).map(([name, level]) => followSpans(prototype, name, level)));
  }
  const classes = byClasses({ methods: ["_emit", "addStream", "addSerializers"], patch: patchLogger });
  return [{ name: "bunyan", versions: ">=1.8 <3", files: ["lib/bunyan.js"], ...classes }];
}

function write(emit: Method, logger: Logger, record: LogRecord, adopts: boolean): unknown {
  let { streams } = logger;
  const isTaken = (): boolean => streams.some(({ level }) => level <= record.level);
  if (record.level >= floorInSpan() && !isTaken()) {
    const least = Math.min(FATAL, ...streams.map(({ level }) => level));
    streams = streams.filter(({ level }) => level === least).map((one) => ({ ...one, level: record.level }));
  }
  const isAdopted = adopts && isTaken() && !streams.some(({ stream }) => isBridge(stream));
  if (isAdopted) {
    adopt(logger._emit({ ...record, v: undefined }, true), { lastLevel: record.level });
    streams = streams.filter(({ stream }) => !isPrinting(stream));
  }
  const self: Logger =
    streams === logger.streams ? logger : Object.create(logger, { streams: { value: streams } });
  const send = (): unknown => emit.call(self, tagRecord(record, currentTags()));
  return isAdopted && streams.length > 0 ? withoutEcho(record.msg, send) : send();
}

/** Makes one log method follow span directives. It does not use the kit, which would slow every disabled call. */
function followSpans(prototype: Logger, name: string, level: number): Undo {
  const method = Reflect.get(prototype, name) as Method;
  let isActive = true;
  const isBySpan = (logger: Logger): boolean =>
    logger?._level > level && floorInSpan() <= level && logger._level <= FATAL && isActive;

  function log(this: Logger, ...args: unknown[]): unknown {
    if (!isBySpan(this)) return method.apply(this, args);
    // The program never expected this call to do anything, so it must not throw.
    try {
      return method.apply(Object.create(this, { _level: { value: level }, src: { value: false } }), args);
    } catch (error) {
      return reportError(error);
    }
  }

  const define = (object: object, value: unknown): unknown =>
    Object.defineProperty(object, name, { value, writable: true, enumerable: true, configurable: true });
  Object.defineProperty(prototype, name, {
    // With `src`, bunyan would take our function for the caller.
    get(this: Logger): unknown {
      return this.src && !isBySpan(this) ? method : log;
    },
    set(this: Logger, value: unknown): void {
      define(this, value);
    },
  });
  return () => {
    isActive = false;
    define(prototype, method);
  };
}
