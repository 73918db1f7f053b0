import type { Long, Reader, Writer } from "protobufjs/minimal.js";
import type { Int64 } from "../messages.ts";

export const VARINT = 0;
export const LENGTH_DELIMITED = 2;

/** How one value is laid out after its tag. */
export interface Type<T> {
  readonly wireType: number;
  write(writer: Writer, value: T): void;
  read(reader: Reader): T;
}

/** A type with a value that stands for its absence. */
export interface Scalar<T> extends Type<T> {
  readonly zero: T;
}

function toLong(value: Int64, unsigned: boolean): Long | number {
  if (typeof value === "number") return value;
  return { low: Number(BigInt.asIntN(32, value)), high: Number(BigInt.asIntN(32, value >> 32n)), unsigned };
}

/** protobufjs gives a plain number where it could not load its `long` dependency. */
function fromLong(value: Long | number): Int64 {
  if (typeof value === "number") return value;
  const high = value.unsigned ? value.high >>> 0 : value.high;
  const number = high * 2 ** 32 + (value.low >>> 0);
  return Number.isSafeInteger(number) ? number : (BigInt(high) << 32n) + BigInt(value.low >>> 0);
}

export const uint64: Scalar<Int64> = {
  wireType: VARINT,
  zero: 0,
  write: (writer, value) => writer.uint64(toLong(value, true)),
  read: (reader) => fromLong(reader.uint64()),
};

/** A `uint64` that is only ever added up or compared, so that rounding past 2^53 does no harm. */
export const count: Scalar<number> = { ...uint64, zero: 0, read: (reader) => Number(uint64.read(reader)) };

export const sint64: Scalar<Int64> = {
  wireType: VARINT,
  zero: 0,
  write: (writer, value) => writer.sint64(toLong(value, false)),
  read: (reader) => fromLong(reader.sint64()),
};

export const int64: Scalar<number> = {
  wireType: VARINT,
  zero: 0,
  write: (writer, value) => writer.int64(value),
  read: (reader) => Number(fromLong(reader.int64())),
};

/** Also the layout of every enum. */
export const int32: Scalar<number> = {
  wireType: VARINT,
  zero: 0,
  write: (writer, value) => writer.int32(value),
  read: (reader) => reader.int32(),
};

export const uint32: Scalar<number> = {
  wireType: VARINT,
  zero: 0,
  write: (writer, value) => writer.uint32(value),
  read: (reader) => reader.uint32(),
};

export const bool: Scalar<boolean> = {
  wireType: VARINT,
  zero: false,
  write: (writer, value) => writer.bool(value),
  read: (reader) => reader.bool(),
};

const LONE_SURROGATE = /\p{Surrogate}/gu;

export const string: Scalar<string> = {
  wireType: LENGTH_DELIMITED,
  zero: "",
  // protobufjs writes half a surrogate pair as invalid UTF-8, for which a Rust client refuses the whole message.
  write: (writer, value) => writer.string(value.replace(LONE_SURROGATE, "\ufffd")),
  read: (reader) => reader.string(),
};

export const bytes: Scalar<Uint8Array> = {
  wireType: LENGTH_DELIMITED,
  zero: new Uint8Array(0),
  write: (writer, value) => writer.bytes(value),
  read: (reader) => reader.bytes(),
};
