import { isBridging } from "@trace/bridge";
import type { Instrumentation, Kit, Method, Undo } from "@trace/instrument";
import { byClasses } from "../libraries/classes.ts";
import { adopt, isBridge, isPrinting } from "./adopt.ts";
import { withoutEcho } from "./echo.ts";
import { FATAL, floorInSpan } from "./severity.ts";
import { currentTags, tagRecord } from "./tags.ts";

/** Where a logger's own level is kept. The ESM and CJS builds share it. */
const OWN_LEVEL = Symbol.for("@trace/auto/bunyan-level");

interface Logger {
  _level?: number;
  [OWN_LEVEL]: number;
  readonly streams: readonly { readonly level: number; readonly stream: object }[];
  _emit(record: object, onlySerialize?: boolean): string;
}

/** bunyan makes a new one for each call. */
type LogRecord = { readonly level: number; readonly msg: string; readonly err?: unknown };

export function bunyan(adopts: boolean): Instrumentation[] {
  let isActive = true;
  const classes = byClasses({
    methods: ["_emit", "addStream", "addSerializers"],
    patch(prototype: Logger, kit): void {
      followSpans(prototype, kit, () => isActive);
      kit.patch(prototype, "_emit", (emit, logger, args) => {
        const [record, onlySerialize] = args as [LogRecord, boolean?];
        if (onlySerialize) return emit.apply(logger, args);
        if (Object.hasOwn(logger, "_level")) moveLevel(logger);
        return write(emit, logger, record, adopts && isBridging());
      });
    },
  });
  function patch(exports: unknown, kit: Kit): Undo {
    classes.patch(exports, kit);
    return () => {
      isActive = false;
    };
  }
  return [{ name: "bunyan", versions: ">=1.8 <3", files: ["lib/bunyan.js"], ...classes, patch }];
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

/**
 * Each log method compares its level with `_level`, so that reads lower inside a span that a directive names. A wrapper
 * around the methods would slow every disabled call, and take the caller's place in `src`.
 */
function followSpans(prototype: Logger, kit: Kit, isActive: () => boolean): void {
  // It outlives the instrumentation, since loggers keep their level behind it.
  Object.defineProperty(prototype, "_level", {
    configurable: true,
    get(this: Logger): number {
      const own = this[OWN_LEVEL];
      const floor = floorInSpan();
      return floor < own && own <= FATAL && isActive() ? floor : own;
    },
    set(this: Logger, level: number): void {
      this[OWN_LEVEL] = level;
    },
  });
  // These report, copy or compare the logger's own level.
  for (const name of ["level", "levels", "child", "addStream"]) kit.detach(prototype, name);
}

/** For a logger that was made before bunyan was patched. */
function moveLevel(logger: Logger): void {
  logger[OWN_LEVEL] = logger._level as number;
  delete logger._level;
}
