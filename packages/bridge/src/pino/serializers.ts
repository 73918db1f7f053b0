import { placeholder } from "@trace/core";
import type { Serializers } from "./shape.ts";

/** A map, since a field may be named `constructor` or `toString`. */
export type SerializerTable = ReadonlyMap<string, (value: never) => unknown>;

/**
 * Keeps errors whole, so that layers can show their causes and spans. Otherwise Fastify would add pino's
 * error serializer.
 */
export const DEFAULT_SERIALIZERS: SerializerTable = new Map([["err", (error: unknown): unknown => error]]);

// V8 optimizes this check away in a for-in loop over the same object. It does not do so for Object.hasOwn.
const { hasOwnProperty: owns } = Object.prototype;

/**
 * Adds serializers to a table. It uses for-in, because Fastify makes a plugin's serializers the prototype of
 * a route's.
 */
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
        // Never fall back to the raw value: the serializer may be there to hide secrets.
        value = placeholder(error);
      }
      if (name !== "__proto__") fields[name] = value;
      else
        Object.defineProperty(fields, name, { value, enumerable: true, writable: true, configurable: true });
    }
  } catch (error) {
    fields.value = placeholder(error);
  }
}
