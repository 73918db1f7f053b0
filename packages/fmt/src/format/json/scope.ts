import type { Event, Metadata, Span } from "@trace/core";
import { ByteBuffer, type Fragment, type JsonEncoder, Member, quote } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import { ScopeCache } from "../cache/scope-cache.ts";
import { isShadowed, shadowsAny } from "../cache/shadowing.ts";
import { type PlannedSpan, SpanPlans } from "../cache/span-plans.ts";
import { freeKey } from "../reserved.ts";
import { END } from "./callsite-plan.ts";
import { type PlacedField, planPlaces } from "./placed-field.ts";
import type { JsonShape } from "./shape.ts";
import type { SpanIds } from "./span-ids.ts";

/** The parts of a span's JSON that depend only on its name and the names of its fields, already encoded. */
interface SpanPlan {
  /** `,"name":` for each field, as it is merged into the line. */
  readonly merged: readonly Member[];
  /** For a merged field whose key depends on its value, what writes it instead. */
  readonly placed: readonly (PlacedField | undefined)[] | undefined;
  /** `"name":` for each field, as it is in the span's own object. */
  readonly own: readonly Member[];
  /** The span's name, and the end of its object. */
  readonly closing: Fragment;
}

type Scope = readonly PlannedSpan<SpanPlan>[];

const SPAN_KEYS: ReadonlySet<string> = new Set(["name"]);
const SPAN_KEYS_WITH_IDS: ReadonlySet<string> = new Set(["name", "spanId", "spanTarget", "spanStart"]);

const COMMA = 0x2c;
const OPEN_OBJECT = 0x7b;
const CLOSE_ARRAY = 0x5d;

/** Writes the `span`, `spans` and merged span fields of a line, and ends it. */
export class ScopeWriter {
  readonly #shape: JsonShape;
  readonly #encoder: JsonEncoder;
  readonly #ids: SpanIds | undefined;
  readonly #spanKey: Fragment;
  readonly #spansKey: Fragment;
  readonly #plans = new SpanPlans((metadata, names) => this.#plan(metadata, names));
  readonly #cache = new ScopeCache();

  constructor(shape: JsonShape, encoder: JsonEncoder, ids: SpanIds | undefined) {
    this.#ids = ids;
    this.#shape = shape;
    this.#encoder = encoder;
    this.#spanKey = ByteBuffer.encode(`,${quote(shape.keys.span)}:`);
    this.#spansKey = ByteBuffer.encode(`,${quote(shape.keys.spans)}:[`);
  }

  write(out: ByteBuffer, event: Event, parent: Span, ctx: Context): void {
    if (!this.#cache.copy(out, event, parent, ctx)) this.#encode(out, event, parent, ctx);
  }

  #encode(out: ByteBuffer, event: Event, parent: Span, ctx: Context): void {
    const { spanFields, flatten } = this.#shape;
    const scope = this.#plans.scope(parent, ctx);
    const merged = spanFields && flatten ? scope : undefined;
    const shadowingEvent = merged && shadowsAny(event, merged) ? event : undefined;
    const start = out.length;
    if (spanFields) this.#writeMerged(out, scope, shadowingEvent, ctx);
    if (scope.length > 0) this.#writeSpans(out, scope, ctx, start);
    out.fragment(END);
    if (shadowingEvent === undefined) this.#cache.keep(out, start, parent, ctx, merged);
  }

  #writeMerged(out: ByteBuffer, scope: Scope, shadowingEvent: Event | undefined, ctx: Context): void {
    const start = out.length;
    for (let depth = 0; depth < scope.length; depth++) {
      const { span, names, plan, values } = scope[depth] as Scope[number];
      for (let index = 0; index < values.length; index++) {
        if (values[index] === undefined || isShadowed(names[index] as string, depth, scope, shadowingEvent))
          continue;
        const placed = plan.placed?.[index];
        if (placed !== undefined) placed.write(out, values[index], start, ctx, span);
        else this.#encoder.writeMember(out, plan.merged[index] as Member, values[index], start, ctx, span);
      }
    }
  }

  #writeSpans(out: ByteBuffer, scope: Scope, ctx: Context, start: number): void {
    const { currentSpan, spanList } = this.#shape;
    const innermost = scope[scope.length - 1] as Scope[number];
    const from = out.length + this.#spanKey.length;
    if (currentSpan) {
      out.fragment(this.#spanKey);
      this.#writeSpan(out, innermost, ctx, start);
    }
    if (!spanList) return;
    const to = out.length;
    out.fragment(this.#spansKey);
    for (let depth = 0; depth < scope.length - 1; depth++) {
      this.#writeSpan(out, scope[depth] as Scope[number], ctx, start);
      out.byte(COMMA);
    }
    // Copy the innermost span, which was just encoded. If a copy could exceed the size limit, encode it again
    // so that it is truncated.
    if (currentSpan && 2 * (to - start) < this.#encoder.limits.maxBytes) out.repeat(from, to);
    else this.#writeSpan(out, innermost, ctx, start);
    out.byte(CLOSE_ARRAY);
  }

  #writeSpan(out: ByteBuffer, { span, plan, values }: Scope[number], ctx: Context, start: number): void {
    out.byte(OPEN_OBJECT);
    for (let index = 0; index < values.length; index++) {
      if (values[index] === undefined) continue;
      this.#encoder.writeMember(out, plan.own[index] as Member, values[index], start, ctx, span);
      out.byte(COMMA);
    }
    this.#ids?.write(out, span);
    out.fragment(plan.closing);
  }

  #plan(metadata: Metadata, names: readonly string[]): SpanPlan {
    const { spanFields, currentSpan, spanList, topKey } = this.#shape;
    const encoder = this.#encoder;
    const keys = (before: string, keyOf: (name: string) => string): Member[] =>
      names.map((name) => new Member(before + encoder.key(keyOf(name))));
    const reserved = this.#ids ? SPAN_KEYS_WITH_IDS : SPAN_KEYS;
    const target = this.#ids ? `"spanTarget":${encoder.stringify(metadata.target)},` : "";
    return {
      merged: spanFields ? keys(",", topKey) : [],
      placed: planPlaces(this.#shape, encoder, names),
      own: currentSpan || spanList ? keys("", (name) => freeKey(name, reserved)) : [],
      closing: ByteBuffer.encode(`${target}"name":${encoder.stringify(metadata.name)}}`),
    };
  }
}
