// The SDK reads `tracestate` by the first edition of W3C's grammar, and drops the members whose keys only the second
// allows, such as `1a` or `a@b@c`. They are other vendors' and have to be passed on.
import { type Context, type TraceState, trace } from "@opentelemetry/api";
import { validTracestate } from "@trace/core/ids";

/** The API's form of a header that `validTracestate` has passed. */
export function toTraceState(header: string): TraceState {
  const members = (): string[] => header.split(",");
  const others = (key: string): string[] => members().filter((member) => !member.startsWith(`${key}=`));
  return {
    serialize: () => header,
    get: (key) =>
      members()
        .find((member) => member.startsWith(`${key}=`))
        ?.split("=")[1],
    // A full list loses its last member.
    set: (key, value) =>
      toTraceState(validTracestate([`${key}=${value}`, ...others(key).slice(0, 31)].join()) ?? header),
    unset: (key) => toTraceState(others(key).join()),
  };
}

/** Gives the remote parent in `context` all of `header`, if a propagator has read that and added nothing. */
export function withWholeState(context: Context, header: string | undefined): Context {
  const parent = trace.getSpanContext(context);
  if (header === undefined || !parent?.isRemote) return context;
  const kept = parent.traceState?.serialize().split(",");
  if (!kept?.every((member) => header.includes(member))) return context;
  return trace.setSpanContext(context, { ...parent, traceState: toTraceState(header) });
}
