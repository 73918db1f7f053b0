/** A header as Node or the Fetch API gives it. */
export type HeaderValue = string | readonly string[] | null | undefined;

const REQUEST_ID = /^[\w.:@/+=-]{1,128}$/;
const TRACEPARENT = /^(?!ff)[\da-f]{2}-(?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2}(?:-|$)/;
const TRACEPARENT_LENGTH = 55;
const TRACESTATE_MEMBER = /^[a-z\d][a-z\d_*/@-]{0,255}=[\x20-\x2b\x2d-\x3c\x3e-\x7e]{1,256}$/;
const MAX_TRACESTATE_LENGTH = 512;
const MAX_TRACESTATE_MEMBERS = 32;

/** The id, if it is short and safe to put in a log line or a header. */
export function validRequestId(value: unknown): string | undefined {
  return typeof value === "string" && REQUEST_ID.test(value) ? value : undefined;
}

/** A W3C `traceparent`, if it is well formed. What a later version appends is cut off. */
export function validTraceparent(value: HeaderValue): string | undefined {
  if (typeof value !== "string" || !TRACEPARENT.test(value)) return undefined;
  if (value.length === TRACEPARENT_LENGTH) return value;
  return value.startsWith("00") ? undefined : value.slice(0, TRACEPARENT_LENGTH);
}

/** A W3C `tracestate` without its optional spaces, if every member is well formed. */
export function validTracestate(value: HeaderValue): string | undefined {
  if (typeof value !== "string" || value.length > MAX_TRACESTATE_LENGTH) return undefined;
  const members = value
    .split(",")
    .map((member) => member.trim())
    .filter(Boolean);
  const valid =
    members.length <= MAX_TRACESTATE_MEMBERS && members.every((one) => TRACESTATE_MEMBER.test(one));
  return (valid && members.join(",")) || undefined;
}
