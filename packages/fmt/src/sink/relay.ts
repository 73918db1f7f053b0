import { reportError } from "@trace/core";
import { builtin } from "../host.ts";
import { sendToParentNow } from "./node-internals.ts";
import { setTimeout } from "./timers.ts";

/** A test's spy on `write` never calls back, so a flush waits only this long, unless the stream is busy. */
const CALLBACK_TIMEOUT_MS = 100;
const POLL_MS = 2;

/** Hands records to a stream's `write` as `console.log` would: one string for each, with a callback. */
export class Relay {
  #stream: NodeJS.WriteStream | undefined;
  #sent = 0;
  #confirmed = 0;

  write(stream: NodeJS.WriteStream, bytes: Uint8Array, ends: Uint32Array): void {
    const buffer = builtin?.("node:buffer").Buffer.from(bytes) as Buffer;
    this.#stream = stream;
    let start = 0;
    for (const end of ends) {
      this.#sent++;
      try {
        stream.write(buffer.toString("utf8", start, end), this.#onWritten);
      } catch (error) {
        this.#sent--;
        reportError(error);
      }
      start = end;
    }
    sendToParentNow(stream);
  }

  /** Resolves when the records sent so far have been written. Returns undefined if they already have. */
  flush(): Promise<void> | undefined {
    return this.#confirmed >= this.#sent ? undefined : this.#awaitConfirmation(this.#sent);
  }

  async #awaitConfirmation(until: number): Promise<void> {
    for (let waited = 0; this.#confirmed < until; waited += POLL_MS) {
      if (waited >= CALLBACK_TIMEOUT_MS && !this.#stream?.writableLength) this.#confirmed = until;
      else await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    }
  }

  readonly #onWritten = (error?: Error | null): void => {
    this.#confirmed = Math.min(this.#confirmed + 1, this.#sent);
    if (!error) return;
    // The stream is about to emit the error, which would crash a program that does not listen for it.
    if (this.#stream?.listenerCount?.("error") === 0) this.#stream.once("error", () => {});
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") reportError(error);
  };
}
