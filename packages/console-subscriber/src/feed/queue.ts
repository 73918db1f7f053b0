const HEAD = 0;
const TAIL = 1;
const BELL = 2;
const CONTROL_BYTES = 16;
/** Each message starts with its size and its kind. */
const HEADER_BYTES = 8;
/** The kind that sends the reader back to the start. */
const WRAP = 0;

/** Typed views of one piece of shared memory. */
export class Memory {
  readonly bytes: Buffer;
  readonly integers: Int32Array;
  readonly numbers: Float64Array;

  constructor(buffer: SharedArrayBuffer) {
    this.bytes = Buffer.from(buffer);
    this.integers = new Int32Array(buffer);
    this.numbers = new Float64Array(buffer);
  }
}

// Present since Node 16, and missing from the ES2023 types.
const { waitAsync } = Atomics as unknown as {
  waitAsync(array: Int32Array, index: number, value: number): { value: Promise<string> | string };
};

/** A bounded ring of messages from one thread to one other. Neither side ever waits for a lock. */
export class Queue extends Memory {
  /** How many unread bytes ring the bell. */
  readonly #threshold: number;
  #reservedEnd = 0;

  constructor(buffer: SharedArrayBuffer, drainAt = 1) {
    super(buffer);
    this.#threshold = (buffer.byteLength - CONTROL_BYTES) * drainAt;
  }

  static allocate(bytes: number): SharedArrayBuffer {
    const buffer = new SharedArrayBuffer(CONTROL_BYTES + aligned(bytes));
    new Int32Array(buffer).fill(CONTROL_BYTES, HEAD, TAIL + 1);
    return buffer;
  }

  /** The byte offset at which to write a message before `commit`, or -1 if there is no room. */
  reserve(kind: number, bytes: number): number {
    const { integers } = this;
    const size = HEADER_BYTES + aligned(bytes);
    const tail = Atomics.load(integers, TAIL);
    let at = integers[HEAD] as number;
    // The head never catches up with the tail, which would read as empty, and leaves room for a WRAP.
    const wraps = at >= tail && at + size + HEADER_BYTES > this.bytes.length;
    if (wraps ? CONTROL_BYTES + size >= tail : at < tail && at + size >= tail) {
      this.ring();
      return -1;
    }
    if (wraps) {
      integers[at / 4 + 1] = WRAP;
      at = CONTROL_BYTES;
    }
    integers[at / 4] = size;
    integers[at / 4 + 1] = kind;
    this.#reservedEnd = at + size;
    return at + HEADER_BYTES;
  }

  commit(): void {
    Atomics.store(this.integers, HEAD, this.#reservedEnd);
    const ahead = this.#reservedEnd - (this.integers[TAIL] as number);
    if ((ahead >= 0 ? ahead : ahead + this.bytes.length - CONTROL_BYTES) >= this.#threshold) this.ring();
  }

  /** Wakes the reader, once for each drain. */
  ring(): void {
    if (Atomics.exchange(this.integers, BELL, 1) === 0) Atomics.notify(this.integers, BELL);
  }

  /** Resolves when the bell has rung since the last drain. It keeps no thread alive. */
  async rung(): Promise<void> {
    await waitAsync(this.integers, BELL, 0).value;
  }

  /** Passes the kind and byte offset of each waiting message to `read`, oldest first. */
  drain(read: (kind: number, at: number) => void): void {
    const { integers } = this;
    Atomics.store(integers, BELL, 0);
    const head = Atomics.load(integers, HEAD);
    for (let at = integers[TAIL] as number; at !== head; ) {
      const kind = integers[at / 4 + 1] as number;
      if (kind !== WRAP) read(kind, at + HEADER_BYTES);
      at = kind === WRAP ? CONTROL_BYTES : at + (integers[at / 4] as number);
      Atomics.store(integers, TAIL, at);
    }
  }
}

function aligned(bytes: number): number {
  return Math.ceil(bytes / 8) * 8;
}
