import { Level, tracer, withDefault } from "@trace/core";
import { layer, registry } from "@trace/subscriber";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyFields } from "./fixtures/arbitrary.ts";
import { toJson } from "./json/encoder.ts";
import { plain } from "./plain.ts";

const log = tracer("shop");

test("spells a level as the JSON format does", () => {
  expect([plain.level(Level.WARN), plain.level("trace")]).toEqual(["WARN", "TRACE"]);
});

test("gives any fields as the data that toJson writes", () => {
  fc.assert(
    fc.property(anyFields, (fields) => {
      fc.pre(!("toJSON" in fields));
      expect(plain.fields(fields)).toEqual(JSON.parse(toJson(fields)));
    }),
  );
});

test("gives a span and an event, naming only the parent that the layer may see", () => {
  const maps = [];
  const copier = layer({
    onNewSpan: (span, ctx) => maps.push(plain.span(span, ctx)),
    onEvent: (event, ctx) => maps.push(plain.event(event, ctx), plain.event(event).parent),
  });
  const location = { file: "shop.ts", line: 3 };
  const [outer, hidden] = withDefault(registry().with([copier.withFilter("info"), { onEvent() {} }]), () => {
    const outer = log.span("checkout", { user: 42n, total: undefined });
    const hidden = log.span("step", {}, { level: "debug", parent: outer });
    log.warn("slow", { ms: Infinity }, { parent: hidden, location });
    return [outer, hidden];
  });
  expect(maps).toStrictEqual([
    {
      id: outer.id,
      metadata: { name: "checkout", target: "shop", level: "INFO", kind: "span", fields: ["user", "total"] },
      fields: { user: "42" },
      parent: null,
    },
    {
      time: expect.any(Number),
      message: "slow",
      metadata: { name: "event", target: "shop", level: "WARN", kind: "event", fields: ["ms"] },
      fields: { ms: "Infinity" },
      parent: outer.id,
      location,
    },
    hidden.id,
  ]);
});
