import { isError, type Span } from "@trace/core";
import { type TraceIds, traceIds } from "@trace/core/ids";
import { type ByteBuffer, type JsonEncoder, Member } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import { writePlain } from "./plain.ts";
import type { Preset } from "./presets.ts";

type TracePart = readonly [Member, (ids: TraceIds) => string | boolean];

/** Writes the parts of a line that only a preset has: an error in the service's own shape, and the trace ids. */
export class PresetWriter {
  readonly #preset: Preset;
  readonly #encoder: JsonEncoder;
  readonly #trace: readonly TracePart[];

  constructor(preset: Preset, encoder: JsonEncoder) {
    this.#preset = preset;
    this.#encoder = encoder;
    this.#trace = Object.entries(preset.trace ?? {}).map(([key, part]) => [
      new Member(`,${encoder.key(key)}`),
      part,
    ]);
  }

  /** Appends `value` if it is an error, and returns whether it did. `key` is the field's usual key. */
  writeError(
    out: ByteBuffer,
    key: string,
    value: unknown,
    start: number,
    ctx: Context,
    from: Span | null,
  ): boolean {
    if (typeof value !== "object" || !isError(value)) return false;
    const encoder = this.#encoder;
    const plain: unknown = JSON.parse(encoder.stringify(value, ctx, out.length - start, from));
    if (typeof plain !== "object" || plain === null) return false;
    for (const [name, part] of Object.entries(this.#preset.error(plain, key))) {
      if (part === undefined) continue;
      out.text(`,${encoder.key(name)}`);
      writePlain(out, part);
    }
    return true;
  }

  writeTraceIds(out: ByteBuffer, parent: Span | undefined): void {
    const ids = this.#trace.length > 0 ? traceIds(parent) : undefined;
    if (ids === undefined) return;
    for (const [member, part] of this.#trace) member.writeScalar(out, part(ids), Infinity);
  }
}
