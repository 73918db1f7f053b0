// Reads numbers and fixed words out of an answer, whole or in chunks, in any of the APIs' shapes. It keeps no text.

interface Usage {
  readonly input_tokens?: number | null;
  readonly prompt_tokens?: number;
  readonly output_tokens?: number;
  readonly completion_tokens?: number;
  readonly cache_read_input_tokens?: number | null;
  readonly cache_creation_input_tokens?: number | null;
  readonly input_tokens_details?: { readonly cached_tokens?: number };
  readonly prompt_tokens_details?: { readonly cached_tokens?: number };
}

interface Choice {
  readonly finish_reason?: unknown;
  readonly text?: unknown;
  readonly delta?: object;
}

/** An answer, or one chunk of it. */
export interface Part {
  readonly type?: unknown;
  readonly response?: Part;
  readonly message?: Part;
  readonly delta?: Part;
  readonly usage?: Usage | null;
  readonly choices?: readonly Choice[];
  readonly completion?: unknown;
  readonly stop_reason?: unknown;
  readonly status?: unknown;
  readonly incomplete_details?: { readonly reason?: unknown } | null;
  readonly error?: unknown;
}

const WORD = /^[a-z][a-z_]{0,63}$/;

/** `value`, if it is one of an API's fixed words, such as `max_tokens`. */
export function word(value: unknown): string | undefined {
  return typeof value === "string" && WORD.test(value) ? value : undefined;
}

export class Answer {
  finishReason: string | undefined;
  /** The Responses API reports a failure as part of the answer. */
  error: unknown;
  readonly #usage: Usage = {};

  read(part: Part): void {
    const whole = part.response ?? (part.type === "message_start" ? part.message : undefined) ?? part;
    // Anthropic's first count of the output is only a placeholder, and its last chunk may have nulls for the input.
    for (const [name, value] of Object.entries(whole.usage ?? {})) {
      if (value !== null && !(whole === part.message && name === "output_tokens"))
        Reflect.set(this.#usage, name, value);
    }
    const status = whole.status === "completed" ? whole.status : whole.incomplete_details?.reason;
    const reason =
      whole.choices?.[0]?.finish_reason ?? whole.stop_reason ?? whole.delta?.stop_reason ?? status;
    this.finishReason = word(reason) ?? this.finishReason;
    this.error ??= part.type === "error" ? part : (whole.error ?? undefined);
  }

  get fields(): Record<string, unknown> {
    const usage = this.#usage;
    const { cache_read_input_tokens: read, cache_creation_input_tokens: written } = usage;
    const input = count(usage.input_tokens ?? usage.prompt_tokens);
    return {
      // OpenAI counts the cached part of the input, and Anthropic does not.
      inputTokens: input === undefined ? undefined : input + (count(read) ?? 0) + (count(written) ?? 0),
      cachedTokens:
        count(read ?? (usage.input_tokens_details ?? usage.prompt_tokens_details)?.cached_tokens) ||
        undefined,
      outputTokens: count(usage.output_tokens ?? usage.completion_tokens),
      finishReason: this.finishReason,
    };
  }
}

/** Whether a chunk has some of the output. The first ones only announce it. */
export function hasToken({ type, choices, completion }: Part): boolean {
  if (typeof type === "string" && (type.endsWith(".delta") || type === "content_block_delta")) return true;
  const hasOutput = ({ text, delta }: Choice): boolean =>
    Boolean(text) || Object.entries(delta ?? {}).some(([key, value]) => key !== "role" && Boolean(value));
  return Boolean(completion) || choices?.some(hasOutput) === true;
}

function count(value: unknown): number | undefined {
  return typeof value === "number" ? value : undefined;
}
