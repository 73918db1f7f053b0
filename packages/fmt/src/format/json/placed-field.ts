import type { Span } from "@trace/core";
import { type ByteBuffer, type JsonEncoder, Member } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import { choose, type Place } from "./places.ts";
import { writePlain } from "./plain.ts";
import type { JsonShape } from "./shape.ts";

/** Writes a field that has more than one place. */
export class PlacedField {
  readonly #places: readonly (Place & { readonly member: Member })[];
  readonly #encoder: JsonEncoder;

  constructor(places: readonly Place[], encoder: JsonEncoder) {
    this.#places = places.map((place) => ({ ...place, member: new Member(`,${encoder.key(place.key)}`) }));
    this.#encoder = encoder;
  }

  write(out: ByteBuffer, value: unknown, start: number, ctx: Context, from: Span | null): void {
    const encoder = this.#encoder;
    const isPlain = typeof value === "string" ? value.length <= encoder.shortLength : Number.isFinite(value);
    // What counts is the JSON: a date is text, and a map is a list.
    const plain: unknown = isPlain
      ? value
      : JSON.parse(encoder.stringify(value, ctx, out.length - start, from));
    const [{ member }, fitted] = choose(this.#places, plain);
    if (member.writeScalar(out, fitted, Infinity)) return;
    out.fragment(member.prefix);
    writePlain(out, fitted);
  }
}

/** A writer for each of the fields that needs one. Undefined if none does, as with every preset but `ecs`. */
export function planPlaces(
  shape: JsonShape,
  encoder: JsonEncoder,
  names: readonly string[],
): readonly (PlacedField | undefined)[] | undefined {
  if (shape.service?.places === undefined) return undefined;
  const fields = names
    .map(shape.places)
    .map((places) => (places.length > 1 ? new PlacedField(places, encoder) : undefined));
  return fields.some(Boolean) ? fields : undefined;
}
