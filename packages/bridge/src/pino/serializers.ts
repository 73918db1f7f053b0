import { placeholder } from "@trace/core";
import type { Serializers } from "./shape.ts";

/** A map, since a field may be named `constructor` or `toString`. */
export type SerializerTable = ReadonlyMap<string, (value: never) => unknown>;

/** An error is left whole, where Fastify would put pino's serializer: layers know its causes and spans. */
export const DEFAULT_SERIALIZERS: SerializerTable = new Map([["err", (error: unknown): unknown => error]]);

// V8 drops this check from a for-in loop over the same object. It does not do so for Object.hasOwn.
const { hasOwnProperty: owns } = Object.prototype;

/** `inherited` with `added` on top. Fastify hands a plugin's serializers down as the prototype of a route's. */
export function extendSerializers(inherited: SerializerTable, added: Serializers): SerializerTable {
  const table = new Map(inherited);
  for (const name in added) {
    const serializer = added[name];
    if (typeof serializer === "function") table.set(name, serializer);
    else if (serializer !== undefined) {
      throw new TypeError(
        `pinoLogger: the serializer for "${name}" is not a function; give one, or leave it out`,
      );
    }
  }
  return table;
}

/** Copies the fields of `source` into `fields`, each through its serializer, if any. Never throws. */
export function addFields(fields: Record<string, unknown>, source: object, table?: SerializerTable): void {
  try {
    for (const name in source) {
      if (!owns.call(source, name)) continue;
      let value: unknown;
      try {
        value = (source as Record<string, unknown>)[name];
        if (value === undefined) continue;
        const serializer = table?.get(name);
        if (serializer !== undefined) value = serializer(value as never);
      } catch (error) {
        // Never the raw value: the serializer may be what hides its secrets.
        value = placeholder(error);
      }
      if (name !== "__proto__") fields[name] = value;
      else Object.defineProperty(fields, name, { value, enumerable: true, configurable: true });
    }
  } catch (error) {
    fields.value = placeholder(error);
  }
}
