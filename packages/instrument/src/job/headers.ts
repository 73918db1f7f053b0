// Anyone who can write to a queue chooses a message's headers, and we log some of them and send them on.
import { type Incoming, validTraceparent, validTracestate } from "@trace/core/ids";

/** The trace that a message belongs to. */
export interface Origin {
  readonly traceparent: string | undefined;
  readonly tracestate: string | undefined;
}

/** What an HTTP header could hold too. */
const PRINTABLE = /^[\x20-\x7e]{1,8192}$/;

/** Reads `headers`, whatever that is. A header that is not plain text counts as missing. */
export function incomingOf(headers: unknown): Incoming {
  return {
    header(name): string | undefined {
      const value: unknown = Object(headers)[name];
      return typeof value === "string" && PRINTABLE.test(value) ? value : undefined;
    },
    scheme: () => "",
    isHosted: false,
  };
}

export function originOf(incoming: Incoming): Origin {
  const traceparent = validTraceparent(incoming.header("traceparent"));
  return {
    traceparent,
    tracestate: traceparent && validTracestate(incoming.header("tracestate")),
  };
}
