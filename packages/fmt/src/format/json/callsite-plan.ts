import { Level, type Metadata } from "@trace/core";
import { ByteBuffer, type Fragment, type JsonEncoder, Member, quote } from "@trace/serde/json";
import { freeKey } from "../reserved.ts";
import { type PlacedField, planPlaces } from "./placed-field.ts";
import type { JsonShape } from "./shape.ts";

/** The parts of a line that are the same for every event of one callsite, already encoded. */
export interface CallsitePlan {
  /** Everything between the timestamp and the message. */
  readonly head: Member;
  /** Set if a field can change the level that a preset writes. Returns the head to use instead, if any. */
  readonly otherHead: ((values: readonly unknown[]) => Member | undefined) | undefined;
  /** The key of each field. */
  readonly names: readonly string[];
  /** `,"name":` for each field. */
  readonly keys: readonly Member[];
  /** For a field whose key depends on its value, what writes it instead. */
  readonly placed: readonly (PlacedField | undefined)[] | undefined;
  /** Everything after the last field, up to and including the target. */
  readonly tail: Fragment;
  /** `tail` and the end of the line, for an event that has nothing between them. */
  readonly ending: Fragment;
}

/** The end of every line. */
export const END: Fragment = ByteBuffer.encode("}\n");

export function planCallsite(shape: JsonShape, encoder: JsonEncoder, metadata: Metadata): CallsitePlan {
  const { keys } = shape;
  const replaced = replacedKeys(shape, metadata);
  const member = (key: string, value: unknown): string => encoder.key(key) + encoder.stringify(value);
  const constants = Object.entries(shape.fields).filter(([key]) => !replaced.includes(key));
  const head = (level: unknown): Member => {
    const parts = [
      ...(shape.level === false ? [] : [member(keys.level, level)]),
      ...constants.map(([key, value]) => member(key, value)),
      `${shape.flatten ? "" : `${quote(keys.fields)}:{`}${quote(keys.message)}:`,
    ];
    return new Member((shape.time === false ? "{" : ",") + parts.join(","));
  };
  const reserved = new Set([keys.message]);
  const topKey = (name: string): string => (replaced.includes(name) ? name : shape.topKey(name));
  const names = metadata.fields.map((name) => (shape.flatten ? topKey(name) : freeKey(name, reserved)));
  const target =
    shape.target === false || replaced.includes(keys.target)
      ? ""
      : `,${member(keys.target, metadata.target)}`;
  const tail = (shape.flatten ? "" : "}") + target;
  return {
    head: head(shape.levelValue(metadata.level, false)),
    otherHead: planOtherHead(shape, metadata, head),
    names,
    keys: names.map((name) => new Member(`,${encoder.key(name)}`)),
    placed: shape.flatten ? planPlaces(shape, encoder, metadata.fields) : undefined,
    tail: ByteBuffer.encode(tail),
    ending: ByteBuffer.encode(`${tail}}\n`),
  };
}

/**
 * The format's keys that the event has fields for, and that are left to those. In pino a logger's bindings replace
 * `name`, `pid` and `hostname`. `pinoLogger` asks for the same by declaring a field such as `pino.name`, with no value.
 */
function replacedKeys({ preset, flatten }: JsonShape, { fields }: Metadata): string[] {
  if (preset !== "pino" || !flatten) return [];
  return ["name", "pid", "hostname"].filter((key) => fields.includes(key) && fields.includes(`pino.${key}`));
}

/**
 * Two fields change the level: `fatal: true` on an error, and `levelValue`, in which `pinoLogger` passes the
 * number of a custom level.
 */
function planOtherHead(
  shape: JsonShape,
  { level, fields }: Metadata,
  head: (level: unknown) => Member,
): CallsitePlan["otherHead"] {
  const custom = shape.preset === "pino" ? fields.indexOf("levelValue") : -1;
  if (custom >= 0) return (values) => (Number.isFinite(values[custom]) ? head(values[custom]) : undefined);
  const fatal = shape.service && level === Level.ERROR ? fields.indexOf("fatal") : -1;
  if (fatal < 0) return undefined;
  const fatalHead = head(shape.levelValue(level, true));
  return (values) => (values[fatal] === true ? fatalHead : undefined);
}
