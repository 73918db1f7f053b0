import type { Span } from "@trace/core";
import { type ByteBuffer, type JsonEncoder, Member } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import { choose, type Place } from "./places.ts";
import { writePlain } from "./plain.ts";
import type { JsonShape } from "./shape.ts";

interface EncodedPlace extends Place {
  readonly member: Member;
}

/** Writes a field that has more than one place. */
export class PlacedField {
  readonly #places: readonly EncodedPlace[];
  readonly #encoder: JsonEncoder;

  constructor(places: readonly Place[], encoder: JsonEncoder) {
    this.#places = places.map((place) => ({ ...place, member: new Member(`,${encoder.key(place.key)}`) }));
    this.#encoder = encoder;
  }

  write(out: ByteBuffer, value: unknown, start: number, ctx: Context, from: Span | null): void {
    const usual = this.#places[0] as EncodedPlace;
    const before = out.length;
    this.#encoder.writeMember(out, usual.member, value, start, ctx, from);
    // What counts is the JSON: a date is text, and a map is a list.
    const isPlain =
      typeof value === "string" ? value.length <= this.#encoder.shortLength : Number.isFinite(value);
    const plain: unknown = isPlain ? value : JSON.parse(out.toString(before + usual.member.prefix.length));
    const [place, fitted] = choose(this.#places, plain);
    if (place === usual && fitted === plain) return;
    out.length = before;
    out.fragment(place.member.prefix);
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
