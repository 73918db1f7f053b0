// Checks the lines of the `ecs` preset against Elastic's own list of fields.
import { isIP } from "node:net";
import { EcsFlat } from "@elastic/ecs";
import { tracer, withDefault } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { registry } from "@trace/subscriber";
import fc from "fast-check";
import { expect, test } from "vitest";

const log = tracer("app");
const FIELDS = new Map(Object.entries(EcsFlat).map(([path, { type }]) => [path, type]));
const prefixes = (path) => [...path.matchAll(/\./g)].map(({ index }) => path.slice(0, index));
const OBJECTS = new Set([...FIELDS.keys()].flatMap(prefixes));
for (const [path, type] of FIELDS) {
  if (["object", "nested", "flattened"].includes(type) && FIELDS.delete(path)) OBJECTS.add(path);
}

/** For each type, an example, and whether Elasticsearch takes a value. Any other type is text. */
const NUMBER = [7, (value) => /^-?[\d.]+$/.test(value)];
const TYPES = {
  ...Object.fromEntries(["long", "integer", "float", "double", "scaled_float"].map((type) => [type, NUMBER])),
  boolean: [true, (value) => typeof value === "boolean"],
  date: ["2026-01-31T09:30:00.000Z", (value) => Number.isInteger(value) || /^\d{4}-\d\d-\d\dT/.test(value)],
  ip: ["10.0.0.1", (value) => typeof value === "string" && isIP(value) > 0],
  geo_point: [{ lat: 1, lon: 2 }, (value) => value.lat !== undefined || typeof value === "number"],
};

/** The paths at which Elasticsearch would reject the value. */
function conflicts(value, path = "") {
  if (["_id", "_source", "_index"].includes(path) || prefixes(path).some((one) => FIELDS.has(one)))
    return [path];
  if (Array.isArray(value)) return value.flatMap((item) => conflicts(item, path));
  if (value === null) return [];
  const isObject = typeof value === "object";
  if (FIELDS.has(path)) return (TYPES[FIELDS.get(path)]?.[1](value) ?? !isObject) ? [] : [path];
  if (!isObject) return OBJECTS.has(path) ? [path] : [];
  return Object.entries(value).flatMap(([key, inner]) => conflicts(inner, path ? `${path}.${key}` : key));
}

function textOf(work, options) {
  let text = "";
  const writer = (line) => {
    text += line;
  };
  const onError = (error) => expect.soft(error).toBeUndefined();
  const format = json({ preset: "ecs", ...options });
  withDefault(registry({ onError }).with(fmtLayer({ format, writer })), work);
  return text;
}

function fieldsOf(work, options) {
  const bare = { time: false, level: false, target: false, ...options };
  const { message, "ecs.version": _, ...fields } = JSON.parse(textOf(work, bare));
  return fields;
}

const nest = (path, value) => path.split(".").reduceRight((inner, name) => ({ [name]: inner }), value);

test.for([
  [
    { user: 42, host: "db1", url: { path: "/a" } },
    { _user: 42, _host: "db1", url: { path: "/a" } },
  ],
  [{ user: { id: 42, plan: "pro", _id: "a" } }],
  [{ "client.ip": "::1", client: { port: "80", geo: { location: [2, 1] } }, tags: ["a"], group: null }],
  [{ url: new URL("http://shop/a") }, { "url.full": "http://shop/a" }],
  [{ url: ["/a", {}] }, { _url: ["/a", {}] }],
  [
    { user: { name: { first: "Ada" }, _name: 1, id: 1 } },
    { user: { __name: { first: "Ada" }, _name: 1, id: 1 } },
  ],
  [
    { "client.ip": "unknown", "client._ip": 1 },
    { "client._ip": "unknown", "_client._ip": 1 },
  ],
  [
    { "host.name.short": "a", "message.id": 1 },
    { "host._name.short": "a", "_message.id": 1 },
  ],
  [
    { source: "web", _source: 1, _id: 2, id: 3 },
    { __source: "web", ___source: 1, __id: 2, id: 3 },
  ],
  [
    { event: { start: new Date(0), end: "2026-02-30" } },
    { event: { start: "1970-01-01T00:00:00.000Z", _end: "2026-02-30" } },
  ],
  [
    { file: { size: 1e19 }, "event.duration": Number.NaN },
    { file: { _size: 1e19 }, "event._duration": "NaN" },
  ],
])("%j is written with no conflict, from an event or a span", ([fields, written = fields]) => {
  expect(fieldsOf(() => log.info("m", fields))).toEqual(written);
  expect(fieldsOf(() => log.inSpan("s", fields, () => log.info("m")))).toEqual(written);
});

test("constant fields and an error's properties are fitted too", () => {
  const error = Object.assign(new Error("a"), { code: { n: 1 }, id: 2 });
  const fields = { service: "shop", "service.version": "1" };
  expect(fieldsOf(() => log.error("m", { error, service: "db" }), { fields })).toMatchObject({
    _service: "shop",
    "service.version": "1",
    __service: "db",
    error: { _code: { n: 1 }, id: 2 },
  });
});

test("every field of ECS stays where it is when it has the right type, but for the preset's own", () => {
  const own = /^(?:@timestamp|message|ecs|error|log|trace|span)\b/;
  const paths = [...FIELDS.keys()].filter((path) => !own.test(path));
  const example = (path) => TYPES[FIELDS.get(path)]?.[0] ?? "text";
  const dotted = paths.filter((path) => path !== "url.full").map((path) => ({ [path]: example(path) }));
  const all = [...dotted, ...paths.map((path) => nest(path, example(path)))];
  const lines = textOf(() => all.map((fields) => log.info("m", fields)));
  expect(lines.trim().split("\n").map(JSON.parse)).toMatchObject(all);
});

test("no path of ECS has a conflict, whether it is given text or an object", () => {
  const lines = textOf(() => {
    for (const path of [...FIELDS.keys(), ...OBJECTS]) {
      for (const value of ["kept", { a: "kept" }]) log.info("m", nest(path, value));
    }
  });
  const all = lines.trim().split("\n");
  expect(all.filter((line) => !line.includes("kept") || conflicts(JSON.parse(line)).length > 0)).toEqual([]);
});

test("any fields, in a span and its event, give a line with no conflict, no key twice and nothing lost", () => {
  const name = fc.constantFrom(
    ..."user _user source _source __source id _id name _name ip port url full log level error message tags geo".split(
      " ",
    ),
  );
  const key = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join("."));
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.uuid(),
      fc.nat(),
      fc.array(tie("value"), { maxLength: 2 }),
      tie("object"),
    ),
    object: fc.dictionary(fc.oneof(name, key), tie("value"), { maxKeys: 6, noNullPrototype: true }),
  }));
  fc.assert(
    fc.property(object, object, (outer, own) => {
      const line = textOf(() => log.inSpan("s", outer, () => log.info("m", own)));
      expect([conflicts(JSON.parse(line)), `${JSON.stringify(JSON.parse(line))}\n`]).toEqual([[], line]);
      for (const id of JSON.stringify({ ...outer, ...own }).match(/[\da-f-]{36}/g) ?? [])
        expect(line).toContain(id);
    }),
    { numRuns: 300 },
  );
});
