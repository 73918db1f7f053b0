// Elasticsearch rejects a whole line if one value is not of the type that ECS gives its key. So such a value is moved to
// a key that ECS does not have, by a `_` in front of the name. The values here are plain JSON.
import type { Fields } from "@trace/core";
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
    if (items.includes(MISFIT)) return MISFIT;
    return items.every((item, index) => item === value[index]) ? value : items;
  }
  return typeof type === "string" || typeof value !== "object" ? MISFIT : fitMembers(type, value as Fields);
}

/** Gives `object` itself if nothing has to move, as is usual. */
function fitMembers(type: EcsObject, object: Fields): Fields {
  let result = object;
  for (const key of Object.keys(object)) {
    const field = findField(type, key);
    if (field === undefined) continue;
    const value = object[key];
    const fitted = fit(field.type, value);
    if (fitted === MISFIT) result = moved(result, key, field.spareKey);
    else if (fitted !== value) result = { ...result, [key]: fitted };
  }
  return result;
}

function moved(object: Fields, key: string, spareKey: string): Fields {
  if (Object.hasOwn(object, spareKey)) return moved(object, key, `_${spareKey}`);
  const { [key]: value, ...others } = object;
  return { ...others, [spareKey]: value };
}
