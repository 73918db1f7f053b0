import { type Event, Extension, type Location, type Needs } from "@trace/core";
import { traceIds } from "@trace/core/ids";
import { ByteBuffer, JsonEncoder, Member, quote } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import { Timestamp } from "../cache/timestamp.ts";
import type { Format } from "../format.ts";
import { shortPath } from "../source.ts";
import { type CallsitePlan, END, planCallsite } from "./callsite-plan.ts";
import type { JsonOptions, PresetName } from "./options.ts";
import { PresetWriter } from "./preset-writer.ts";
import { ScopeWriter } from "./scope.ts";
import { type JsonShape, resolveShape } from "./shape.ts";
import { shorten } from "./shorten.ts";
import { SpanIds } from "./span-ids.ts";

/**
 * One line of JSON for each event. No key appears twice: a field with the same name as one of the format's
 * own keys is prefixed with `_`.
 *
 * @example
 * // {"timestamp":"2026-01-31T09:30:00.000Z","level":"INFO","fields":{"message":"order placed","items":3},"target":"shop"}
 */
export function json(options: JsonOptions<PresetName> = {}): Format {
  return new JsonFormat(resolveShape(options));
}

/**
 * Encodes only the values for each event. The rest of the line is copied from caches: the time for each
 * millisecond (`Timestamp`), the keys for each callsite (`CallsitePlan`), and the spans (`ScopeWriter`).
 */
class JsonFormat implements Format {
  readonly needs: Needs;
  readonly timed: boolean;
  readonly onNewSpan: Format["onNewSpan"];
  readonly #shape: JsonShape;
  readonly #encoder: JsonEncoder;
  readonly #timestamp: Timestamp;
  readonly #scope: ScopeWriter | undefined;
  readonly #preset: PresetWriter | undefined;
  readonly #traceId: Member | undefined;
  readonly #plans = new Extension<CallsitePlan>();

  constructor(shape: JsonShape) {
    this.#shape = shape;
    this.#encoder = new JsonEncoder(shape.limits);
    const timeKey = ByteBuffer.encode(`{${quote(shape.keys.timestamp)}:`);
    this.#timestamp = new Timestamp(shape.time, (out, time) => {
      out.fragment(timeKey);
      this.#encoder.write(out, time, out.length);
    });
    const showsSpans = shape.currentSpan || shape.spanList || shape.spanFields;
    const ids = shape.spanIds ? new SpanIds() : undefined;
    this.onNewSpan = ids && ((span): void => ids.open(span));
    this.#scope = showsSpans ? new ScopeWriter(shape, this.#encoder, ids) : undefined;
    this.#preset = shape.service && new PresetWriter(shape.service, this.#encoder);
    this.#traceId = shape.traceId ? new Member(',"traceId":') : undefined;
    this.needs = { location: shape.location };
    this.timed = this.#timestamp.isShown;
  }

  format(event: Event, ctx: Context): string {
    return this.#encoder.collect((out) => this.encode(event, ctx, out));
  }

  encode(event: Event, ctx: Context, out: ByteBuffer): void {
    const { metadata, values, parent, location } = event;
    const encoder = this.#encoder;
    const start = out.length;
    const plan =
      this.#plans.get(metadata) ?? this.#plans.set(metadata, planCallsite(this.#shape, encoder, metadata));

    this.#timestamp.write(out, event.time);
    encoder.writeMember(out, plan.otherHead?.(values) ?? plan.head, event.message, start);
    const preset = this.#preset;
    let wantsError = preset !== undefined && this.#shape.flatten;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (value === undefined) continue;
      if (
        wantsError &&
        preset?.writeError(out, plan.names[index] as string, value, start, ctx, parent ?? null)
      )
        wantsError = false;
      else if (plan.placed?.[index] !== undefined)
        plan.placed[index]?.write(out, value, start, ctx, parent ?? null);
      else encoder.writeMember(out, plan.keys[index] as Member, value, start, ctx, parent ?? null);
    }
    const ids = this.#traceId && traceIds(parent);
    if (parent === undefined && location === undefined && preset === undefined && ids === undefined) {
      out.fragment(plan.ending);
      return;
    }
    out.fragment(plan.tail);
    if (ids !== undefined) this.#traceId?.writeScalar(out, ids.traceId, Infinity);
    preset?.writeTraceIds(out, parent);
    if (location !== undefined && this.#shape.location) this.#writeLocation(out, location);
    if (parent !== undefined && this.#scope !== undefined) this.#scope.write(out, event, parent, ctx);
    else out.fragment(END);
    const { maxLineBytes, isReserved } = this.#shape;
    if (out.length - start > maxLineBytes) shorten(out, start, maxLineBytes, isReserved);
  }

  #writeLocation(out: ByteBuffer, { file, line }: Location): void {
    const { keys } = this.#shape;
    out.text(`,${quote(keys.file)}:${this.#encoder.stringify(shortPath(file))},${quote(keys.line)}:`);
    this.#encoder.write(out, line, out.length);
  }
}
