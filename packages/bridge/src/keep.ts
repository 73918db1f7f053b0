// A program that prints its debug lines has asked for them, and the default filter would drop them once they are
// events. So the filter is asked about such a line as if it were at info. The event keeps its own level.
import { createEvent, currentDispatch, Dispatch, Level, levelName, type Tracer, tracer } from "@trace/core";
import { runInTrace } from "@trace/core/ids";
import { warnOnce } from "@trace/core/options";
import { unbridged } from "./feedback.ts";

const lenient = new WeakMap<Dispatch, Dispatch>();
let hasWarned = false;

/** The tracer with which to log a line that would have been printed. If the filter drops it, one warning says so. */
export function keeping(log: Tracer, level: Level): Tracer {
  const dispatch = currentDispatch();
  if (dispatch === undefined || log.enabled(level)) return log;
  if (level > Level.INFO && log.enabled(Level.INFO)) {
    if (!lenient.has(dispatch)) lenient.set(dispatch, takingAllForInfo(dispatch));
    return tracer(log.target, { dispatch: lenient.get(dispatch) });
  }
  if (!hasWarned && isFiltered(log, level)) unbridged(() => warnOfDrop(log.target, levelName(level)));
  return log;
}

/** False if the line is dropped only because its request is one to ignore, which no filter would change. */
function isFiltered(log: Tracer, level: Level): boolean {
  return !runInTrace(undefined, () => log.enabled(level > Level.INFO ? Level.INFO : level));
}

function takingAllForInfo({ subscriber }: Dispatch): Dispatch {
  return new Dispatch({
    enabled: ({ target }, parent) =>
      subscriber.enabled?.(createEvent({ target, level: Level.INFO, message: "" }).metadata, parent) ?? true,
    mapValues: (names, values, source) => subscriber.mapValues?.(names, values, source) ?? values,
    eventEnabled: (event) => subscriber.eventEnabled?.(event) ?? true,
    onEvent: (event, verdict) => subscriber.onEvent?.(event, verdict),
    onError: subscriber.onError?.bind(subscriber) as (error: unknown) => void,
  });
}

function warnOfDrop(target: string, level: string): void {
  hasWarned = true;
  warnOnce(
    `@trace/bridge: the filter drops lines that the program would have printed, first one of ${target} at ${level}; add ${target}=${level} to TRACE_LOG to keep those`,
  );
}
