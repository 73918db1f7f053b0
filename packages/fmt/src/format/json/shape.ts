// Checks the options of `json`, and merges them with those of the preset.
import { type Fields, type Level, levelName } from "@trace/core";
import { ANY, BOOLEAN, checkOptions, lenient, oneOf, type Rules, STRING } from "@trace/core/options";
import { toJson } from "@trace/serde/json";
import { FORMAT_RULES } from "../format.ts";
import { freeKey } from "../reserved.ts";
import { idsOf } from "../source.ts";
import type { JsonKey, JsonOptions, PresetName } from "./options.ts";
import { choose, type Place } from "./places.ts";
import { PRESETS, type Preset } from "./presets.ts";

type OwnKey = JsonKey | "threadName";

/** `JsonOptions`, checked and with every default in place. */
export interface JsonShape extends JsonOptions<PresetName> {
  readonly keys: Readonly<Record<OwnKey, string>>;
  readonly fields: Fields;
  /** The settings of the chosen `preset`. */
  readonly service: Preset | undefined;
  levelValue(level: Level, fatal: boolean): string | number;
  /** The key to write for a field at the top level. */
  topKey(name: string): string;
  /** The same, followed by the keys for a value that the service would reject there. */
  places(name: string): readonly Place[];
  /** Whether the format or the service has a use for the key. */
  isReserved(key: string): boolean;
  /** The length at which a line is shortened. */
  readonly maxLineBytes: number;
}

const KEYS: readonly OwnKey[] = [
  "timestamp",
  "level",
  "message",
  "fields",
  "target",
  "span",
  "spans",
  "file",
  "line",
  "pid",
  "threadId",
  "threadName",
];

const RULES: Rules<JsonOptions> = {
  ...FORMAT_RULES,
  flatten: lenient(BOOLEAN),
  currentSpan: lenient(BOOLEAN),
  spanList: lenient(BOOLEAN),
  spanFields: lenient(BOOLEAN),
  spanIds: BOOLEAN,
  traceId: BOOLEAN,
  keys: { ...ANY, aliases: ["messageKey"] },
  fields: { ...ANY, aliases: ["base", "defaultMeta"] },
  preset: oneOf(Object.keys(PRESETS)),
};

const KEY_RULES = Object.fromEntries(KEYS.map((key) => [key, STRING])) as Rules<Record<OwnKey, string>>;

export function resolveShape(given: JsonOptions<PresetName>): JsonShape {
  checkOptions("json", given, RULES, { unknown: "warn" });
  const service = given.preset && PRESETS[given.preset]();
  const defaults = service?.options;
  const options: JsonOptions<PresetName> = {
    currentSpan: true,
    spanList: true,
    ...defaults,
    ...defined(given),
  };
  const keys = resolveKeys({ ...defaults?.keys, ...defined(given.keys ?? {}) });

  const ids = idsOf(options).map(([name, id]): [string, number | string] => [keys[name], id]);
  const constants = placed(defined({ ...defaults?.fields, ...given.fields }), service);
  // A preset may write that key already.
  const traceId = options.traceId === true && service?.trace?.traceId === undefined;
  const used = [
    options.time !== false && keys.timestamp,
    options.level !== false && keys.level,
    options.flatten ? keys.message : keys.fields,
    options.target !== false && keys.target,
    traceId && "traceId",
    options.currentSpan && keys.span,
    options.spanList && keys.spans,
    options.location && keys.file,
    options.location && keys.line,
    ...ids.map(([key]) => key),
    ...Object.keys(constants),
    ...Object.keys(service?.trace ?? {}),
  ].filter((key) => typeof key === "string");
  const twice = used.find((key, index) => used.indexOf(key) !== index);
  if (twice !== undefined)
    throw new TypeError(`json: the key "${twice}" is used twice; rename one with \`keys\``);

  const reserved = new Set([...used, ...(service?.reserved ?? [])]);
  const places = (name: string): Place[] => {
    const typed = reserved.has(name.replace(/^_+/, "")) ? undefined : service?.places?.(name);
    return (typed ?? [{ key: name }]).map((place) => ({ ...place, key: freeKey(place.key, reserved) }));
  };
  return {
    ...options,
    service,
    traceId,
    keys,
    fields: { ...Object.fromEntries(ids), ...constants },
    topKey: (name) => (places(name)[0] as Place).key,
    places,
    isReserved: (key) => reserved.has(key),
    maxLineBytes: Math.max(service?.maxLineBytes ?? Infinity, options.limits?.maxBytes ?? 0),
    levelValue: service?.level ?? ((level): string => levelName(level).toUpperCase()),
  };
}

/** The constant fields, each under a key at which the service takes its value. */
function placed(constants: Fields, service: Preset | undefined): Fields {
  const places = service?.places;
  if (places === undefined) return constants;
  const chosen = Object.entries(constants).map(([name, value]) =>
    choose(places(name), JSON.parse(toJson(value))),
  );
  return Object.fromEntries(chosen.map(([{ key }, value]) => [key, value]));
}

function resolveKeys(renamed: NonNullable<JsonOptions["keys"]>): Record<OwnKey, string> {
  checkOptions("json: keys", renamed, KEY_RULES);
  return Object.fromEntries(KEYS.map((key) => [key, renamed[key] ?? key])) as Record<OwnKey, string>;
}

function defined<T extends object>(object: T): Partial<T> {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as Partial<T>;
}
