import type { Metadata } from "@trace/core";
import { ByteBuffer, type Fragment, type JsonEncoder, quote } from "@trace/serde/json";
import { freeKey } from "../reserved.ts";
import type { JsonShape } from "./options.ts";

/** The parts of a line that are the same for every event of one callsite, already encoded. */
export interface CallsitePlan {
  /** From the timestamp up to the message. */
  readonly head: Fragment;
  /** `,"name":` for each field. */
  readonly keys: readonly Fragment[];
  /** From the last field to the target. */
  readonly tail: Fragment;
  /** The last message, and once it has come twice running, `head` together with it. */
  message: string | undefined;
  headWithMessage: Fragment | undefined;
}

export function planCallsite(shape: JsonShape, encoder: JsonEncoder, metadata: Metadata): CallsitePlan {
  const { keys } = shape;
  const keyText = (key: string): string => encoder.collect((out) => encoder.writeKey(out, key));
  const member = (key: string, value: unknown): string => keyText(key) + encoder.stringify(value);
  const head = [
    ...(shape.level === false ? [] : [member(keys.level, shape.levelValue(metadata.level))]),
    ...Object.entries(shape.fields).map(([key, value]) => member(key, value)),
    `${shape.flatten ? "" : `${quote(keys.fields)}:{`}${quote(keys.message)}:`,
  ];
  const reserved = shape.flatten ? shape.reserved : new Set([keys.message]);
  const target = shape.target === false ? "" : `,${member(keys.target, metadata.target)}`;
  return {
    head: ByteBuffer.encode((shape.time === false ? "{" : ",") + head.join(",")),
    keys: metadata.fields.map((name) => ByteBuffer.encode(`,${keyText(freeKey(name, reserved))}`)),
    tail: ByteBuffer.encode((shape.flatten ? "" : "}") + target),
    message: undefined,
    headWithMessage: undefined,
  };
}
