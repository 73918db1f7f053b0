import type { Event } from "@trace/core";
import type { ByteBuffer } from "@trace/serde/json";
import type { Context } from "@trace/subscriber";
import type { Encoder } from "../../writer/writer.ts";
import type { Format } from "../format.ts";
import type { TextSettings } from "./painter.ts";

/** Makes a format from two encoders: one without colors, and one with. */
export function byteFormat(
  { options, encoder, timer }: TextSettings,
  plain: Encoder,
  colored: Encoder,
): Format {
  function encode(event: Event, ctx: Context, out: ByteBuffer, ansi?: boolean): void {
    (ansi ? colored : plain).encode(event, ctx, out);
  }
  const format: Format["format"] = (event, ctx, ansi) =>
    encoder.collect((out) => encode(event, ctx, out, ansi));
  const result: Format = { needs: { location: options.location }, timed: timer !== undefined, format };
  // A user may override a method, as in `{ ...full(), format }`. The spread does not copy these getters, and they
  // check an object that inherits them, so they never speak for a method that is not ours.
  return Object.defineProperties(result, {
    encode: {
      get(this: Format): Format["encode"] {
        return this.format === format ? encode : undefined;
      },
    },
    encodesColors: {
      get(this: Format): boolean {
        return this.encode === encode;
      },
    },
  });
}

/** Removes the leading space of a line that has no timestamp. */
export function removeSpace(out: ByteBuffer, start: number): void {
  if (out.length > start) out.bytes.copyWithin(start, start + 1, out.length--);
}
