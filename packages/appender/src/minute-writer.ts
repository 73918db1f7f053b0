import { clock, type Event, type Metadata } from "@trace/core";
import type { BufferOptions, Encoder } from "@trace/fmt";
import { ByteWriter } from "@trace/fmt/sink";

/** A `Sink` that is also told the minute, counted from the Unix epoch, in which the records were logged. */
export type MinuteSink = (bytes: Uint8Array, ends: Uint32Array, minute: number) => void;

const MINUTE_MS = 60_000;

export function currentMinute(): number {
  return Math.floor(Date.now() / MINUTE_MS);
}

/**
 * A writer whose batches never span two minutes. Every period is made of whole minutes, so a line reaches
 * the file of the time when it was logged, however long it is held back and whichever thread writes it.
 */
export class MinuteWriter extends ByteWriter {
  #start = currentMinute() * MINUTE_MS;

  constructor(sink: MinuteSink, buffering: BufferOptions) {
    super((bytes, ends) => sink(bytes, ends, this.#start / MINUTE_MS), buffering);
  }

  override write(line: string, metadata?: Metadata): void {
    this.#follow(clock.now());
    super.write(line, metadata);
  }

  override writeEvent(encoder: Encoder, event: Event, ctx: Parameters<Encoder["encode"]>[1]): void {
    this.#follow(event.time);
    super.writeEvent(encoder, event, ctx);
  }

  /** `time` spares a reading of the clock, but does not decide: a replayed event must not bring an old file back. */
  #follow(time: number): void {
    if (time >= this.#start && time < this.#start + MINUTE_MS) return;
    const start = currentMinute() * MINUTE_MS;
    if (start === this.#start) return;
    this.drain();
    this.#start = start;
  }
}
