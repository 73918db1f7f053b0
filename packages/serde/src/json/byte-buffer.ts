/** Text that was encoded once, to be copied many times. */
export interface Fragment {
  /** The bytes, eight to a double. No valid UTF-8 spells a NaN, the only double whose bits may change. */
  readonly words: readonly number[];
  readonly length: number;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A growing run of UTF-8. Lines are encoded straight into one, so no string is built on the way to a file. */
export class ByteBuffer {
  /** The storage. Growing replaces it, so read it again after each `reserve`. */
  declare bytes: Uint8Array;
  /** How many bytes are in use. Lower it to take bytes back. */
  length = 0;
  #view: DataView;
  readonly #usualSize: number;

  constructor(size = 1024) {
    this.#usualSize = size;
    this.bytes = new Uint8Array(size);
    this.#view = new DataView(this.bytes.buffer);
  }

  /** Encodes `text` for `fragment`. */
  static encode(text: string): Fragment {
    scratch.text(text);
    const fragment = scratch.capture(0);
    scratch.clear();
    return fragment;
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length)
      this.#resize(Math.max(this.length + count, 2 * this.bytes.length));
  }

  /** Empties it, and gives back the memory that an unusually long line took. */
  clear(): void {
    this.length = 0;
    if (this.bytes.length > 4 * this.#usualSize) this.#resize(this.#usualSize);
  }

  /** Appends one byte. */
  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  /** Appends short text that is known to be ASCII. */
  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes } = this;
    let at = this.length;
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    this.length = at;
  }

  /** Appends any text, unescaped. */
  text(text: string): void {
    this.reserve(3 * text.length);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  /** Appends a fragment. */
  fragment({ words, length }: Fragment): void {
    this.reserve(length + 8);
    const view = this.#view;
    const at = this.length;
    for (let index = 0; index < words.length; index++)
      view.setFloat64(at + 8 * index, words[index] as number, true);
    this.length = at + length;
  }

  /** The bytes from `start` on, as a fragment. */
  capture(start: number): Fragment {
    this.reserve(8);
    const view = this.#view;
    view.setFloat64(this.length, 0);
    const words: number[] = new Array((this.length - start + 7) >> 3);
    for (let index = 0; index < words.length; index++)
      words[index] = view.getFloat64(start + 8 * index, true);
    return { words, length: this.length - start };
  }

  /** The bytes from `start` on, as text. */
  toString(start = 0): string {
    return decoder.decode(this.bytes.subarray(start, this.length));
  }

  #resize(size: number): void {
    const bytes = new Uint8Array(size);
    bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }
}

const scratch: ByteBuffer = new ByteBuffer();
