// Elasticsearch rejects a whole line if one value is not of the type that ECS gives its key. So such a value is moved to
// a key that ECS does not have, by a `_` in front of the name. The values here are plain JSON.
import { MISFIT } from "../places.ts";
import { ECS_FIELDS } from "./fields.ts";
import { SCALARS } from "./scalars.ts";

/** The name of one of `SCALARS`, or an object. An object may also have members that ECS does not list. */
type EcsType = string | EcsObject;
type EcsObject = ReadonlyMap<string, EcsType>;

interface EcsField {
  /** Undefined for a key such as `message.id`, where no value fits, because `message` is no object. */
  readonly type: EcsType | undefined;
  /** The key for a value that does not fit. */
  readonly spareKey: string;
}

let line: EcsObject | undefined;

/** The type of a whole line. */
export function lineType(): EcsObject {
  line ??= parseFields();
  return line;
}

function parseFields(): EcsObject {
  const objects: EcsObject[] = [];
  for (const row of ECS_FIELDS.split(/#\d+/).slice(1)) {
    const members = (row.match(/\S+/g) ?? []).map((member): [string, EcsType] => {
      const [name = "", type = "text"] = member.split(":");
      return [name, objects[Number(type)] ?? type];
    });
    objects.push(new Map(members));
  }
  return objects.at(-1) as EcsObject;
}

/** What ECS says of a key in `object`, if anything. To Elasticsearch, a dot in a key is one more level. */
export function findField(object: EcsObject, key: string): EcsField | undefined {
  const dot = key.indexOf(".");
  const name = dot < 0 ? key : key.slice(0, dot);
  const type = object.get(name);
  if (type === undefined) return undefined;
  if (dot < 0 || typeof type === "string") return { type: dot < 0 ? type : undefined, spareKey: `_${key}` };
  const inner = findField(type, key.slice(dot + 1));
  return inner && { type: inner.type, spareKey: `${name}.${inner.spareKey}` };
}

/** `value`, with the members that do not fit moved, or `MISFIT`. Any field may be null, or a list of its type. */
export function fit(type: EcsType | undefined, value: unknown): unknown {
  if (type === undefined) return MISFIT;
  if (value === null || (typeof type === "string" && SCALARS[type]?.(value))) return value;
  if (Array.isArray(value)) {
    const items = value.map((item) => fit(type, item));
    return items.includes(MISFIT) ? MISFIT : items;
  }
  return typeof type === "string" || typeof value !== "object" ? MISFIT : fitMembers(type, value as object);
}

function fitMembers(type: EcsObject, object: object): Record<string, unknown> {
  const taken = new Set(Object.keys(object));
  const members = Object.entries(object).map(([key, value]) => {
    const field = findField(type, key);
    const fitted = field ? fit(field.type, value) : value;
    if (field === undefined || fitted !== MISFIT) return [key, fitted];
    let { spareKey } = field;
    while (taken.has(spareKey)) spareKey = `_${spareKey}`;
    taken.add(spareKey);
    return [spareKey, value];
  });
  return Object.fromEntries(members);
}
