import { fromTimestamp, type Timestamp } from "@trace/console-api";

/** The years 1 to 9999, which are all that a protobuf timestamp may name. */
const MIN_SECONDS = -62_135_596_800;
const MAX_SECONDS = 253_402_300_799;

function isValid(timestamp: Timestamp | undefined): timestamp is Timestamp {
  if (timestamp === undefined) return false;
  const { seconds, nanos } = timestamp;
  return seconds >= MIN_SECONDS && seconds <= MAX_SECONDS && nanos >= 0 && nanos < 1e9;
}

/**
 * The server's clock, which moves only with its updates. Its times are milliseconds from the first update:
 * counted from the epoch, they would lose the nanoseconds that tell a running task from an idle one.
 */
export class ServerClock {
  now = 0;
  #origin: number | undefined;

  /** Moves to the time of an update. Where that is missing, this machine's time has to do. */
  advance(now: Timestamp | undefined): void {
    this.#origin ??= isValid(now) ? now.seconds * 1000 : Date.now();
    this.now = this.read(now) ?? Date.now() - this.#origin;
  }

  /** A timestamp that is out of range counts as absent. */
  read(timestamp: Timestamp | undefined): number | undefined {
    return isValid(timestamp) ? fromTimestamp(timestamp, this.#origin) : undefined;
  }

  /** One of this clock's times in whole milliseconds since the epoch, which is the same on every connection. */
  toEpoch(time: number): number {
    return (this.#origin ?? 0) + Math.floor(Math.round(time * 1000) / 1000);
  }
}
