import { truncate } from "@trace/core/text";
import type { Kit, Operation } from "@trace/instrument";
import { Answer, hasToken } from "./answer.ts";
import { conceal, typeOf } from "./errors.ts";

interface Body {
  readonly model?: unknown;
  readonly messages?: unknown;
  readonly stream?: unknown;
}

const MAX_MODEL_LENGTH = 128;

/** One call of a model, with all of its retries, until the program has read the answer. No method throws. */
export class Call {
  readonly operation: Operation;
  readonly isStream: boolean;
  readonly #signal: AbortSignal | undefined;
  readonly #answer = new Answer();
  readonly #start: number;
  #firstTokenMs: number | undefined;

  constructor(kit: Kit, api: string, { model, messages, stream }: Body, signal: AbortSignal | undefined) {
    this.isStream = Boolean(stream);
    this.#signal = signal;
    this.operation = kit.start({
      name: "ai",
      fields: {
        api: api === "completions" && messages ? "chat.completions" : api,
        model: typeof model === "string" ? truncate(model, MAX_MODEL_LENGTH) : undefined,
        stream: this.isStream || undefined,
      },
      eventLevel: "info",
      slowMs: Infinity,
    });
    this.#start = performance.now();
  }

  /** The program is about to get the answer, or a chunk of it. */
  read(part: unknown): void {
    try {
      this.#answer.read(Object(part));
      if (this.isStream && this.#firstTokenMs === undefined && hasToken(Object(part)))
        this.#firstTokenMs = Math.round((performance.now() - this.#start) * 1000) / 1000;
    } catch {
      // A server that only imitates the API may send anything.
    }
  }

  /** The answer is over. */
  finish(): void {
    if (this.#answer.error) this.#failWith(this.#answer.error);
    else this.operation.complete(this.#outcome());
  }

  /** The program has given the call up. That is a failure only if it ran out of time. */
  stop(): void {
    const reason: unknown = this.#signal?.reason;
    if (this.#answer.error || this.#answer.finishReason) this.finish();
    else if (Object(reason).name === "TimeoutError") this.#failWith(reason);
    else this.operation.abort(this.#outcome());
  }

  fail(error: unknown): void {
    if (this.#signal?.aborted) this.stop();
    else this.#failWith(error);
  }

  #failWith(error: unknown): void {
    conceal(error);
    this.operation.fail(error, { ...this.#outcome(), errorType: typeOf(error) });
  }

  #outcome(): Record<string, unknown> {
    return { ...this.#answer.fields, firstTokenMs: this.#firstTokenMs };
  }
}
