import { type ByteBuffer, JsonEncoder } from "@trace/serde/json";

let unlimited: JsonEncoder | undefined;

/** Appends a value that was parsed from the format's own JSON. It has been truncated once, and is not again. */
export function writePlain(out: ByteBuffer, value: unknown): void {
  unlimited ??= new JsonEncoder({
    maxStringLength: Infinity,
    maxItems: Infinity,
    maxBytes: Infinity,
    maxDepth: 500,
  });
  unlimited.write(out, value, 0);
}
