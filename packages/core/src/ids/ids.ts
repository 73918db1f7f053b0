import { validTracestate } from "./tracestate.ts";

/** The W3C ids of a span in a distributed trace. */
export interface TraceIds {
  /** 32 hexadecimal digits. */
  readonly traceId: string;
  /** 16 hexadecimal digits. */
  readonly spanId: string;
  /** Whether the trace is being recorded. */
  readonly sampled: boolean;
  /** Whether the caller marked the trace id as random. That flag is passed on. */
  readonly random?: boolean | undefined;
  /** The caller's `tracestate` header, to pass on to the next service. */
  readonly state?: string | undefined;
}

const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2}(?:-|$)/;
const TRACEPARENT_LENGTH = 55;

/** Where the trace id and the flags are in a `traceparent`. */
const TRACE_ID_START = 3;
const TRACE_ID_END = 35;
const FLAGS_START = 53;

/** The flags that W3C has defined. Any other is not passed on. */
const SAMPLED = 1;
const RANDOM = 2;

/**
 * Returns a W3C `traceparent` if it is well formed, without any parts that a later version of the standard adds.
 * @internal
 */
export function validTraceparent(value: unknown): string | undefined {
  if (typeof value !== "string" || !TRACEPARENT.test(value)) return undefined;
  if (value.length === TRACEPARENT_LENGTH) return value;
  return value.startsWith("00") ? undefined : value.slice(0, TRACEPARENT_LENGTH);
}

/**
 * Makes ids for a span in the caller's trace, or in a new trace if `traceparent` is not valid. A new trace is
 * marked as sampled. Otherwise a downstream service that follows its caller's choice would record nothing.
 * @internal
 */
export function continueTrace(traceparent: unknown, tracestate: unknown): TraceIds {
  const parent = validTraceparent(traceparent);
  if (parent === undefined)
    return { traceId: randomHex(16), spanId: randomHex(8), sampled: true, random: false, state: undefined };
  const flags = Number.parseInt(parent.slice(FLAGS_START), 16);
  return {
    traceId: parent.slice(TRACE_ID_START, TRACE_ID_END),
    spanId: randomHex(8),
    sampled: (flags & SAMPLED) !== 0,
    random: (flags & RANDOM) !== 0,
    state: validTracestate(tracestate),
  };
}

/** The ids of another span in the same trace. */
export function withNewSpanId(ids: TraceIds): TraceIds {
  return { ...ids, spanId: randomHex(8) };
}

/** The headers that continue the trace in another service. */
export function toTraceHeaders({
  traceId,
  spanId,
  sampled,
  random,
  state,
}: TraceIds): Record<string, string> {
  const traceparent = `00-${traceId}-${spanId}-0${(sampled ? SAMPLED : 0) | (random ? RANDOM : 0)}`;
  return state ? { traceparent, tracestate: state } : { traceparent };
}

const DIGITS = "0123456789abcdef";

/** Random bytes are fetched in bulk, since one call costs as much for one id as for a hundred. */
const pool = new Uint8Array(2400);
let used = pool.length;

function randomHex(bytes: number): string {
  if (used + bytes > pool.length) {
    crypto.getRandomValues(pool);
    used = 0;
  }
  const codes: number[] = [];
  for (const end = used + bytes; used < end; used++) {
    const byte = pool[used] as number;
    codes.push(DIGITS.charCodeAt(byte >> 4), DIGITS.charCodeAt(byte & 0x0f));
  }
  return String.fromCharCode(...codes);
}
