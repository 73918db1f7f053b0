import { Dispatch, LevelFilter, type Tracer, tracer } from "@trace/core";

const MAX_TRACERS = 256;
const tracers = new Map<string, Tracer>();
let silent: Tracer | undefined;

/** Making a tracer costs more than the rest of an operation. */
export function tracerFor(target: string): Tracer {
  const known = tracers.get(target) ?? tracer(target);
  if (tracers.size < MAX_TRACERS) tracers.set(target, known);
  return known;
}

/** A tracer that is disabled at every level, whatever the filter. */
export function silentTracer(): Tracer {
  silent ??= tracer("", { dispatch: Dispatch.of({ maxLevelHint: () => LevelFilter.OFF, onEvent() {} }) });
  return silent;
}
