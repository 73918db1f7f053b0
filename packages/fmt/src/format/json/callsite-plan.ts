import type { Metadata } from "@trace/core";
import { ByteBuffer, type Fragment, type JsonEncoder, Member, quote } from "@trace/serde/json";
import { freeKey } from "../reserved.ts";
import type { JsonShape } from "./options.ts";

/** The parts of a line that are the same for every event of one callsite, already encoded. */
export interface CallsitePlan {
  /** From the timestamp up to the message. */
  readonly head: Member;
  /** `,"name":` for each field. */
  readonly keys: readonly Member[];
  /** From the last field to the target. */
  readonly tail: Fragment;
  /** `tail` and the end of the line, for an event that has nothing between them. */
  readonly ending: Fragment;
}

/** The end of every line. */
export const END: Fragment = ByteBuffer.encode("}\n");

export function planCallsite(shape: JsonShape, encoder: JsonEncoder, metadata: Metadata): CallsitePlan {
  const { keys } = shape;
  const member = (key: string, value: unknown): string => encoder.key(key) + encoder.stringify(value);
  const head = [
    ...(shape.level === false ? [] : [member(keys.level, shape.levelValue(metadata.level))]),
    ...Object.entries(shape.fields).map(([key, value]) => member(key, value)),
    `${shape.flatten ? "" : `${quote(keys.fields)}:{`}${quote(keys.message)}:`,
  ];
  const reserved = shape.flatten ? shape.reserved : new Set([keys.message]);
  const target = shape.target === false ? "" : `,${member(keys.target, metadata.target)}`;
  const tail = (shape.flatten ? "" : "}") + target;
  return {
    head: new Member((shape.time === false ? "{" : ",") + head.join(",")),
    keys: metadata.fields.map((name) => new Member(`,${encoder.key(freeKey(name, reserved))}`)),
    tail: ByteBuffer.encode(tail),
    ending: ByteBuffer.encode(`${tail}}\n`),
  };
}
