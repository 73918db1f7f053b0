import { Level, type LevelLike, parseLevel } from "../contract/level.ts";
import type { Span } from "../contract/span.ts";
import { reportError } from "../defaults/defaults.ts";
import { toText } from "../field/error.ts";
import { joinFields, owns, resolveFields, toFields } from "../field/fields.ts";
import type { EventOptions, SpanOptions } from "./options.ts";

// JavaScript callers can pass anything. A wrong argument must not make a log call throw, or lose the event.

type AnyOptions = EventOptions & SpanOptions;

/** Empty options. They have the same keys as the result of `readOptions`, so V8 sees one object shape. */
export const NO_OPTIONS: AnyOptions = {
  name: undefined,
  target: undefined,
  parent: undefined,
  location: undefined,
  level: undefined,
  identifiedBy: undefined,
};

/** Copies a call's options, so that reading them cannot throw. A disabled `parent` is replaced by its own parent. */
export function readOptions(options: AnyOptions | undefined): AnyOptions {
  if (options === undefined) return NO_OPTIONS;
  try {
    const { name, target, parent, location, level, identifiedBy } = options ?? NO_OPTIONS;
    return {
      name: name === undefined ? undefined : toText(name),
      target: target === undefined ? undefined : toText(target),
      parent: readParent(parent),
      location: location === null || typeof location?.file === "string" ? location : undefined,
      level,
      identifiedBy: Array.isArray(identifiedBy) ? identifiedBy : undefined,
    };
  } catch (error) {
    reportError(error);
    return NO_OPTIONS;
  }
}

/** Whether the `options` argument is really more data, as in `log.error("failed", { order }, error)`. */
export function isData(options: unknown): boolean {
  if (options === null) return false;
  try {
    if (typeof options !== "object") return true;
    if ("message" in options) return true;
    let hasNames = false;
    for (const name in options) {
      if (owns.call(NO_OPTIONS, name)) return false;
      hasNames = true;
    }
    return hasNames;
  } catch {
    return false;
  }
}

/** Merges a call's fields with the data that followed them. Lazy fields stay lazy. */
export function withData(fields: unknown, data: unknown): unknown {
  const join = (): object => joinFields(resolveFields(fields), toFields(data));
  return typeof fields === "function" ? join : join();
}

/**
 * Whether the options have a `target`. A call at a disabled level checks only this, and so does not copy other
 * options, such as the location that the build plugin adds.
 */
export function hasTargetOption(options: EventOptions | undefined): boolean {
  if (options === undefined) return false;
  try {
    return options.target !== undefined;
  } catch {
    return false;
  }
}

function readParent(parent: Span | null | undefined): Span | null | undefined {
  if (parent === null) return null;
  if (typeof parent?.followsFrom !== "function") return undefined;
  return parent.enabled ? parent : (parent.parent ?? null);
}

export function parentOf(options: EventOptions, current: Span | undefined): Span | undefined {
  return options.parent === undefined ? current : (options.parent ?? undefined);
}

/** A call's level. An unknown one is reported, and the call goes on at info. */
export function readLevel(level: LevelLike | undefined): Level {
  try {
    return level === undefined ? Level.INFO : parseLevel(level);
  } catch (error) {
    reportError(error);
    return Level.INFO;
  }
}
