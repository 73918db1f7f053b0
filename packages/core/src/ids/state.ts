import type { AsyncLocalStorage } from "node:async_hooks";
import type { Span } from "../contract/span.ts";
import type { TraceIds } from "./ids.ts";
import type { Incoming } from "./incoming.ts";

/**
 * The fields of a request's or a job's span, among them the trace headers that came with it. Where a filter has
 * disabled that span, this object stands for it.
 */
export interface Caller {
  readonly traceparent?: unknown;
  readonly tracestate?: unknown;
}

/**
 * An outgoing call's place in its trace. `runInTrace` takes it, to give the ids to a call that has no enabled span.
 * @internal
 */
export interface Call extends Caller {
  readonly ids: TraceIds;
  readonly headers: Readonly<Record<string, string>>;
  /** What stands for the request or job that makes it. */
  madeBy?: Caller | undefined;
  isOver?: boolean;
}

/**
 * A tracing SDK, such as OpenTelemetry's. A layer sees only the spans that pass its filters, but the SDK's sampler and
 * propagators have to decide for the others too. No method may throw, and `undefined` leaves the answer to this package.
 * @internal
 */
export interface TraceSdk {
  /** The ids of a request or job whose span it has not seen. */
  join(span: Span, caller: Caller, incoming: Incoming | undefined): TraceIds | undefined;
  /** The ids and headers of a call that the running code makes. */
  call(span: Span): Call | undefined;
  /** Runs `fn` in the SDK's context for the trace that `runInTrace` has just entered, or in none. */
  enter<T>(fn: () => T): T;
}

/** Runs `fn` in a context that was captured earlier. */
export type InContext = <T>(fn: () => T) => T;

/** A later version may add a property, but must never change the meaning of one. */
interface State {
  readonly ids: WeakMap<Span | Caller, TraceIds>;
  storage: AsyncLocalStorage<Caller | undefined> | undefined;
  /** By the subscriber that each belongs to. */
  sdks?: WeakMap<object, TraceSdk>;
  /** What `runInRoot` has been given. */
  roots?: WeakSet<Caller>;
  /** The context that an exception has just been thrown out of. */
  thrownIn?: InContext | undefined;
}

const KEY = Symbol.for("@trace/core/ids");
const globals = globalThis as { [KEY]?: State };

/** Shared by every copy of this package. */
export function state(): State {
  globals[KEY] ??= { ids: new WeakMap(), storage: undefined };
  return globals[KEY];
}
