import { reportError } from "@trace/core";
import { builtin } from "../host.ts";
import type { Sink } from "./byte-writer.ts";
import { isEnding, onEnding } from "./ending.ts";
import { positionInChunk } from "./node-internals.ts";

/** Above this size, the backlog is written out of order, to bound memory. */
const MAX_BYTES = 16 * 2 ** 20;
const NEWLINE = Uint8Array.of(0x0a);

interface Batch {
  readonly sink: Sink;
  readonly bytes: Uint8Array;
  readonly ends: Uint32Array;
}

/**
 * Holds records until a stream has finished its earlier output, such as a large `console.log` to a full pipe.
 *
 * For each batch, an empty marker is written to the stream to keep its place in the order. When the stream
 * reaches the marker, the batch goes to its own sink. We do not give the stream the bytes: it would join many
 * lines into one write, which other processes could interleave with, and would drop them at `process.exit`.
 */
class Backlog {
  readonly #stream: NodeJS.WriteStream;
  readonly #marker = builtin?.("node:buffer").Buffer.alloc(0);
  /** Keyed by marker number, oldest first. A batch that was written early has no entry. */
  readonly #batches = new Map<number, Batch>();
  #markersSent = 0;
  #markersSeen = 0;
  #bytes = 0;
  /** The stream's position when we last ended its half-written line. */
  #endedAt: number | undefined;
  #detach: (() => void) | undefined;
  #flushes: { readonly until: number; readonly resolve: () => void }[] = [];

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream;
  }

  add(sink: Sink, bytes: Uint8Array, ends: Uint32Array): void {
    const stream = this.#stream;
    if (!stream.writable) {
      this.#abandon();
      sink(bytes, ends);
      return;
    }
    const batch = { sink, bytes: bytes.slice(), ends: ends.slice() };
    this.#detach ??= this.#attach();
    // Use the prototype's `write`, because a replacement on the stream may log. The stream is busy, so this
    // only queues the marker.
    Object.getPrototypeOf(stream).write.call(stream, this.#marker, this.#onWritten);
    this.#batches.set(this.#markersSent++, batch);
    this.#bytes += bytes.length;
    if (this.#bytes > MAX_BYTES || isEnding()) this.#overtake();
  }

  /** Resolves when the batches now waiting have been written. Returns undefined if there are none. */
  flush(): Promise<void> | undefined {
    if (this.#batches.size === 0) return undefined;
    return new Promise((resolve) => this.#flushes.push({ until: this.#markersSent - 1, resolve }));
  }

  /** Patches the stream to write one chunk at a time, so that we see each marker. Returns the undo. */
  #attach(): () => void {
    const stream = this.#stream;
    const { _write } = stream;
    const restoreWritev = override(stream, "_writev", null);
    const restoreWrite = override(stream, "_write", (...args: Parameters<typeof _write>): void => {
      const [chunk, , done] = args;
      if (chunk === this.#marker) this.#onMarker(done);
      else _write.apply(stream, args);
    });
    const forgetEnding = onEnding(() => this.#overtake());
    return () => {
      restoreWritev();
      restoreWrite();
      forgetEnding();
    };
  }

  #onMarker(done: () => void): void {
    this.#release(this.#markersSeen++);
    if (this.#markersSeen === this.#markersSent) this.#abandon();
    done();
  }

  readonly #onWritten = (error?: Error | null): void => {
    if (error) this.#abandon();
  };

  /** Unpatches the stream and writes what is left. Called after the last marker, or if the stream fails. */
  #abandon(): void {
    this.#detach?.();
    this.#detach = undefined;
    this.#markersSeen = this.#markersSent;
    for (const number of [...this.#batches.keys()]) this.#release(number);
  }

  /**
   * Writes the batches now, ahead of the stream's own output. First ends any line that it has half written.
   */
  #overtake(): void {
    const [first] = this.#batches.values();
    const position = positionInChunk(this.#stream);
    if (first !== undefined && position !== undefined && position !== this.#endedAt) {
      this.#endedAt = position;
      first.sink(NEWLINE, Uint32Array.of(NEWLINE.length));
    }
    for (const number of this.#batches.keys()) this.#release(number);
  }

  #release(number: number): void {
    const batch = this.#batches.get(number);
    if (batch === undefined) return;
    this.#batches.delete(number);
    this.#bytes -= batch.bytes.length;
    try {
      batch.sink(batch.bytes, batch.ends);
    } catch (error) {
      reportError(error);
    }
    while (this.#flushes[0]?.until === number) this.#flushes.shift()?.resolve();
  }
}

/** Sets an own property on an object. Returns a function that restores it. */
function override(object: object, key: string, value: unknown): () => void {
  const before = Object.getOwnPropertyDescriptor(object, key);
  Object.defineProperty(object, key, { value, configurable: true, writable: true });
  return () => {
    if (before === undefined) Reflect.deleteProperty(object, key);
    else Object.defineProperty(object, key, before);
  };
}

// Process-wide, because two copies of this package would undo each other's changes to a stream.
const KEY = Symbol.for("@trace/fmt/backlogs");
const holder = globalThis as { [KEY]?: WeakMap<object, Backlog> };

export function backlogOf(stream: NodeJS.WriteStream): Pick<Backlog, "add" | "flush"> {
  holder[KEY] ??= new WeakMap();
  const backlog = holder[KEY].get(stream) ?? new Backlog(stream);
  holder[KEY].set(stream, backlog);
  return backlog;
}
