import type { Destination } from "../destination/destination.ts";
import { Flag, type Shared } from "./protocol.ts";
import { Ring } from "./ring.ts";

/** Moves records from the ring to the destination. It runs on the thread, or on the caller's in its absence. */
export class Consumer {
  readonly ring: Ring;
  readonly #flags: Int32Array;
  readonly #destination: Destination;
  readonly #openParcel: (id: number) => Uint8Array;

  constructor({ ring, flags }: Shared, destination: Destination, openParcel: (id: number) => Uint8Array) {
    this.ring = new Ring(ring);
    this.#flags = flags;
    this.#destination = destination;
    this.#openParcel = openParcel;
  }

  /** Writes all that was waiting when it was called, and returns how many bytes of the ring that was. */
  drain(): number {
    const waiting = this.ring.used();
    // Counted, so that a producer which never pauses cannot keep a flush from being answered.
    for (let left = waiting; left > 0; ) {
      const batch = this.ring.peek();
      if (batch === undefined) break;
      this.#reopenIfAsked();
      const { parcel, minute } = batch;
      if (parcel === undefined) {
        this.#destination.write(batch.bytes, batch.ends, minute);
      } else if (parcel !== Atomics.load(this.#flags, Flag.PARCEL)) {
        // The test above is for a thread that died having written the parcel, but before it freed its place.
        const bytes = this.#openParcel(parcel);
        this.#destination.write(bytes, Uint32Array.of(bytes.length), minute);
        Atomics.store(this.#flags, Flag.PARCEL, parcel);
      }
      left -= this.ring.free(batch);
    }
    this.#reopenIfAsked();
    return waiting;
  }

  #reopenIfAsked(): void {
    if (Atomics.exchange(this.#flags, Flag.REOPEN, 0) === 0) return;
    this.#destination.reopen(Atomics.load(this.#flags, Flag.REOPEN_MINUTE));
  }
}
