import { Level, type LevelLike, parseLevel, reportError, type Tracer, tracer } from "@trace/core";
import type { QueryOption } from "./message/url.ts";

/** The options that incoming and outgoing requests have in common. */
export interface CommonOptions {
  /** The spans' target. The default is `"http"`. */
  readonly target?: string | undefined;
  /** The level of the spans, and of the event for a request that did not fail. The default is info. */
  readonly level?: LevelLike | undefined;
  /** The query parameters to put in the field `query`: those named, or `true` for all. The default is none. */
  readonly query?: boolean | readonly string[] | undefined;
}

/** `CommonOptions`, checked and with every default in place. */
export interface Settings {
  readonly spans: Tracer;
  /** The events have a target of their own, so that a filter can drop them and keep the spans. */
  readonly events: Tracer;
  readonly level: Level;
  readonly query: QueryOption;
}

export function resolveSettings(place: string, options: CommonOptions, eventTarget: string): Settings {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(
      `${place}: the options are of type ${typeof options}; call ${place}() or ${place}({ … })`,
    );
  }
  const { target = "http", level = Level.INFO, query = false } = options;
  if (typeof query !== "boolean" && !Array.isArray(query)) {
    throw new TypeError(`${place}: query is ${JSON.stringify(query)}; give true, or a list such as ["page"]`);
  }
  return {
    spans: tracer(target),
    events: tracer(`${target}::${eventTarget}`),
    level: parseLevel(level),
    query,
  };
}

export function checkFunction(place: string, name: string, value: unknown): void {
  if (typeof value !== "function") {
    throw new TypeError(`${place}: ${name} is of type ${typeof value}; give a function`);
  }
}

/** Checks an optional callback now, and keeps its later failures from failing a request. */
export function guarded<Arg, T>(
  place: string,
  name: string,
  callback: ((argument: Arg) => T) | undefined,
): ((argument: Arg) => T | undefined) | undefined {
  if (callback === undefined) return undefined;
  checkFunction(place, name, callback);
  return (argument) => {
    try {
      return callback(argument);
    } catch (error) {
      reportError(error);
      return undefined;
    }
  };
}
