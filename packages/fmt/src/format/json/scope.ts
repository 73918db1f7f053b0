import { type Event, Extension, type Fields, type Metadata, type Span } from "@trace/core";
import { ByteBuffer, type Fragment, type JsonEncoder, quote } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import { freeKey } from "../reserved.ts";
import type { JsonShape } from "./options.ts";

/** What the events inside one span have in common, already encoded. */
interface EncodedScope {
  readonly ctx: Context;
  /** The fields of the span and each ancestor. A `record` replaces one, which shows this to be stale. */
  readonly sources: readonly Fields[];
  /** The names that are merged into the line. */
  readonly merged: readonly string[];
  readonly fragment: Fragment;
  /** The last callsite that was found to share no name with `merged`. */
  clearOf: Metadata | undefined;
}

const SPAN_KEYS: ReadonlySet<string> = new Set(["name"]);
const NONE: readonly string[] = [];

const COMMA = 0x2c;

/** Writes the `span`, `spans` and merged span fields of a line. */
export class ScopeWriter {
  readonly #shape: JsonShape;
  readonly #encoder: JsonEncoder;
  readonly #spanKey: Fragment;
  readonly #spansKey: Fragment;
  readonly #cache = new Extension<EncodedScope>();

  constructor(shape: JsonShape, encoder: JsonEncoder) {
    this.#shape = shape;
    this.#encoder = encoder;
    this.#spanKey = ByteBuffer.encode(`,${quote(shape.keys.span)}:`);
    this.#spansKey = ByteBuffer.encode(`,${quote(shape.keys.spans)}:[`);
  }

  write(out: ByteBuffer, event: Event, parent: Span, ctx: Context): void {
    const cached = this.#cache.get(parent);
    if (cached?.ctx === ctx && isFresh(cached, parent) && this.#isClear(cached, event.metadata)) {
      out.fragment(cached.fragment);
      return;
    }
    const sources: Fields[] = [];
    for (let span: Span | undefined = parent; span !== undefined; span = span.parent)
      sources.push(span.fields);
    const scope = ctx.scope(parent);
    const start = out.length;
    const merged = this.#shape.spanFields ? this.#writeMerged(out, scope, event, ctx) : NONE;
    this.#writeSpans(out, scope, ctx, start);
    if (merged !== undefined) {
      this.#cache.set(parent, { ctx, sources, merged, fragment: out.capture(start), clearOf: undefined });
    }
  }

  #isClear(scope: EncodedScope, metadata: Metadata): boolean {
    if (scope.merged.length === 0 || scope.clearOf === metadata || !this.#shape.flatten) return true;
    for (const name of metadata.fields) if (scope.merged.includes(name)) return false;
    scope.clearOf = metadata;
    return true;
  }

  /** Returns the names that it wrote, or undefined if the event's own fields took the place of some. */
  #writeMerged(out: ByteBuffer, scope: readonly Span[], event: Event, ctx: Context): string[] | undefined {
    const start = out.length;
    const written: string[] = [];
    let shadowed = false;
    for (const [depth, { fields }] of scope.entries()) {
      for (const name of Object.keys(fields)) {
        if (hasLater(scope, depth, name)) continue;
        const index = this.#shape.flatten ? event.metadata.fields.indexOf(name) : -1;
        if (index >= 0 && event.values[index] !== undefined) {
          shadowed = true;
          continue;
        }
        written.push(name);
        out.byte(COMMA);
        this.#writeField(out, freeKey(name, this.#shape.reserved), fields[name], ctx, start);
      }
    }
    return shadowed ? undefined : written;
  }

  #writeSpans(out: ByteBuffer, scope: readonly Span[], ctx: Context, start: number): void {
    const innermost = scope.at(-1);
    if (innermost === undefined) return;
    if (this.#shape.currentSpan) {
      out.fragment(this.#spanKey);
      this.#writeSpan(out, innermost, ctx, start);
    }
    if (!this.#shape.spanList) return;
    out.fragment(this.#spansKey);
    for (const span of scope) {
      this.#writeSpan(out, span, ctx, start);
      out.ascii(span === innermost ? "]" : ",");
    }
  }

  #writeSpan(out: ByteBuffer, { fields, metadata }: Span, ctx: Context, start: number): void {
    out.ascii("{");
    for (const name of Object.keys(fields)) {
      this.#writeField(out, freeKey(name, SPAN_KEYS), fields[name], ctx, start);
      out.byte(COMMA);
    }
    this.#writeField(out, "name", metadata.name, ctx, start);
    out.ascii("}");
  }

  #writeField(out: ByteBuffer, key: string, value: unknown, ctx: Context, start: number): void {
    this.#encoder.writeKey(out, key);
    this.#encoder.write(out, value, start, ctx);
  }
}

function isFresh({ sources }: EncodedScope, innermost: Span): boolean {
  let index = 0;
  for (let span: Span | undefined = innermost; span !== undefined; span = span.parent) {
    if (span.fields !== sources[index++]) return false;
  }
  return true;
}

function hasLater(scope: readonly Span[], depth: number, name: string): boolean {
  for (let later = depth + 1; later < scope.length; later++) {
    if (Object.hasOwn((scope[later] as Span).fields, name)) return true;
  }
  return false;
}
