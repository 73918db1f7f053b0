import { inflateSync } from "node:zlib";
import { indexer, type Layout } from "./layout.ts";

/** The used buckets of a histogram: index and count, by rising index. */
export type Counts = readonly (readonly [index: number, count: number])[];

const COOKIE = 0x1c849313;
const ZLIB_COOKIE = 0x1c849314;
const HEADER_BYTES = 40;
const MAX_INFLATED_BYTES = 1024 * 1024;

/** Appends `value` in zigzag LEB128. Arithmetic, not bit operators, since counts may pass 32 bits. */
function pushVarint(bytes: number[], value: number): void {
  let rest = value < 0 ? -2 * value - 1 : 2 * value;
  for (; rest >= 128; rest = Math.floor(rest / 128)) bytes.push((rest % 128) + 128);
  bytes.push(rest);
}

function* varints(bytes: Uint8Array): Generator<number> {
  let value = 0;
  let length = 0;
  for (const byte of bytes) {
    // The ninth byte is the last, and all its eight bits are data.
    const last = byte < 128 || length === 8;
    value += (last ? byte : byte - 128) * 128 ** length++;
    if (!last) continue;
    yield value % 2 === 0 ? value / 2 : -(value + 1) / 2;
    value = length = 0;
  }
  if (length > 0) throw new RangeError("a count is cut short");
}

/** Writes HdrHistogram's uncompressed V2 format, byte for byte as Rust's `hdrhistogram` does. */
export function encodeV2(layout: Layout, counts: Counts): Uint8Array {
  const payload: number[] = counts.length === 0 ? [0] : [];
  let next = 0;
  for (const [index, count] of counts) {
    const gap = index - next;
    if (gap > 0) pushVarint(payload, gap === 1 ? 0 : -gap);
    pushVarint(payload, count);
    next = index + 1;
  }
  const bytes = Buffer.alloc(HEADER_BYTES + payload.length);
  bytes.writeUInt32BE(COOKIE, 0);
  bytes.writeUInt32BE(payload.length, 4);
  bytes.writeUInt32BE(layout.digits, 12);
  bytes.writeBigUInt64BE(BigInt(layout.lowest), 16);
  bytes.writeBigUInt64BE(BigInt(layout.highest), 24);
  bytes.writeDoubleBE(1, 32);
  bytes.set(payload, HEADER_BYTES);
  return bytes;
}

/** Reads the V2 format, plain or compressed. Throws on anything else. */
export function decodeV2(input: Uint8Array): { layout: Layout; counts: Counts } {
  let bytes = Buffer.from(input.buffer, input.byteOffset, input.length);
  if (bytes.readUInt32BE(0) === ZLIB_COOKIE) {
    bytes = inflateSync(bytes.subarray(8), { maxOutputLength: MAX_INFLATED_BYTES });
  }
  const end = HEADER_BYTES + bytes.readUInt32BE(4);
  const layout: Layout = {
    digits: bytes.readUInt32BE(12),
    lowest: Number(bytes.readBigUInt64BE(16)),
    highest: Math.min(Number(bytes.readBigUInt64BE(24)), 2 ** 63),
  };
  const isV2 =
    bytes.readUInt32BE(0) === COOKIE && bytes.readUInt32BE(8) === 0 && bytes.readDoubleBE(32) === 1;
  if (
    !isV2 ||
    end > bytes.length ||
    layout.digits > 5 ||
    layout.lowest < 1 ||
    layout.highest < 2 * layout.lowest
  ) {
    throw new RangeError("not a V2 header");
  }

  // Other writers round their range up to a whole doubling, and may use all of it.
  const lastIndex = indexer(layout)(Math.min(layout.highest * 2, 2 ** 63));
  const counts: [number, number][] = [];
  let index = 0;
  for (const value of varints(bytes.subarray(HEADER_BYTES, end))) {
    if (index > lastIndex) throw new RangeError("more buckets than the header allows");
    if (value > 0) counts.push([index, value]);
    index += value < 0 ? -value : 1;
  }
  return { layout, counts };
}
