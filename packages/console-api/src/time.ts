import type { Duration, Timestamp } from "./messages.ts";

const NANOS_PER_SECOND = 1e9;
const NANOS_PER_MILLI = 1e6;

/**
 * The moment `millis` after `origin`, which is in milliseconds since the Unix epoch. Keeping the two
 * apart keeps nanoseconds that their sum would lose: `toTimestamp(performance.now(), performance.timeOrigin)`.
 */
export function toTimestamp(millis: number, origin = 0): Timestamp {
  const originSeconds = Math.floor(origin / 1000);
  const ownSeconds = Math.floor(millis / 1000);
  const nanos =
    Math.round((origin - originSeconds * 1000) * NANOS_PER_MILLI) +
    Math.round((millis - ownSeconds * 1000) * NANOS_PER_MILLI);
  const carry = Math.floor(nanos / NANOS_PER_SECOND);
  return { seconds: originSeconds + ownSeconds + carry, nanos: nanos - carry * NANOS_PER_SECOND };
}

/** Milliseconds from `origin` (by default the Unix epoch) to `timestamp`. */
export function fromTimestamp(timestamp: Timestamp, origin = 0): number {
  return timestamp.seconds * 1000 - origin + timestamp.nanos / NANOS_PER_MILLI;
}

/** `millis` as a duration. Anything negative or not finite gives zero. */
export function toDuration(millis: number): Duration {
  return toTimestamp(millis > 0 && Number.isFinite(millis) ? millis : 0);
}

/** A duration in milliseconds. An absent or negative one is 0. */
export function fromDuration(duration: Duration | undefined): number {
  return duration === undefined ? 0 : Math.max(0, fromTimestamp(duration));
}
