import { runInNewContext } from "node:vm";
import { debug, display } from "@trace/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ByteBuffer, escapeControls, JsonEncoder, toJson } from "./index.ts";

const parsed = (value, limits) => JSON.parse(toJson(value, limits));
const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;

const fail = () => {
  throw new Error("no");
};

test.each([
  [2n ** 64n, '"18446744073709551616"'],
  [
    [Number.NaN, Infinity, -Infinity, -0, 0, 1e21, 2 ** 31, -5],
    '["NaN","Infinity","-Infinity",-0,0,1e+21,2147483648,-5]',
  ],
  ["a\ud800b\udc00🎉", '"a\\ud800b\\udc00🎉"'],
  ["\x7f\x9b\u2028\u202e\u202f", '"\\u007f\\u009b\\u2028\\u202e\u202f"'],
  [
    new Map([
      ["a", 1],
      [{ k: 1 }, 2],
    ]),
    '[["a",1],[{"k":1},2]]',
  ],
  [runInNewContext("new Set([1, new Date(0)])"), '[1,"1970-01-01T00:00:00.000Z"]'],
  [new Date(Number.NaN), '"Invalid Date"'],
  [new URL("http://localhost/a?b"), '"http://localhost/a?b"'],
  [[new Headers({ a: "1" }), new URLSearchParams("b=2")], '[[["a","1"]],[["b","2"]]]'],
  [[Buffer.from("hi"), Uint8Array.of(104, 105).buffer], '["base64:aGk=","base64:aGk="]'],
  [[Float32Array.of(1.5), BigInt64Array.of(2n)], '[[1.5],["2"]]'],
  [[Symbol("s"), fail, /a/g, Object(1), Object("s")], '["Symbol(s)","[Function fail]","/a/g",1,"s"]'],
  [[Promise.resolve(), new WeakMap(), new (class Vault {})()], '["[Promise]","[WeakMap]","[Vault]"]'],
  [[{}, Object.create(null), [], { a: undefined }, [undefined]], "[{},{},[],{},[null]]"],
  [[display(new URL("http://localhost/")), debug({ a: 1n })], '["http://localhost/","{ a: 1n }"]'],
  [{ constructor: 1, toJSON: 2, toString: 3 }, '{"constructor":1,"toJSON":2,"toString":3}'],
])("value %# is encoded in full", (value, json) => {
  expect(toJson(value)).toBe(json);
});

test("only the value that throws becomes a placeholder", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const getter = Object.defineProperty({ ok: 1 }, "bad", { get: fail, enumerable: true });
  expect(
    parsed({ getter, proxy, json: { toJSON: fail }, keys: new Proxy({}, { ownKeys: fail }), after: 2 }),
  ).toEqual({
    getter: { ok: 1, bad: "[threw Error: no]" },
    proxy: expect.stringMatching(/^\[threw TypeError/),
    json: "[threw Error: no]",
    keys: "[threw Error: no]",
    after: 2,
  });
});

test("only a true cycle is marked, not a shared value", () => {
  const shared = { n: 1 };
  const object = { a: shared, b: shared };
  object.me = object;
  expect(parsed(object)).toEqual({ a: { n: 1 }, b: { n: 1 }, me: "[Circular]" });
});

test("an iterator is not used up", () => {
  const iterator = [1, 2].values();
  expect([parsed(iterator), [...iterator]]).toEqual(["[Array Iterator]", [1, 2]]);
});

test("an error at any depth, from any realm, has its name, message, stack, properties and causes", () => {
  const root = runInNewContext('Object.assign(new RangeError("root"), { code: "E1" })');
  const error = Object.assign(
    new AggregateError([root], "top", { cause: new Error("middle", { cause: root }) }),
    {
      toJSON: () => "hidden",
    },
  );
  const expected = { name: "RangeError", message: "root", stack: root.stack, code: "E1" };
  expect(parsed({ list: [{ anyKey: error }] }).list[0].anyKey).toMatchObject({
    name: "AggregateError",
    message: "top",
    stack: error.stack,
    errors: [expected],
    cause: { message: "middle", cause: expected },
  });
});

describe("limits", () => {
  test("a huge string, array, map, object, buffer and nesting are each cut with a mark", () => {
    let deep = {};
    for (let n = 0; n < 10_000; n++) deep = { deep };
    const entries = Array.from({ length: 5000 }, (_, n) => [`k${n}`, n]);
    expect(parsed("x".repeat(1e8))).toBe(`${"x".repeat(2 ** 20)}…[98951424 more characters]`);
    expect(parsed(Array(1e6).fill(0)).slice(999)).toEqual([0, "…[999000 more items]"]);
    expect(parsed(new Map(entries)).at(-1)).toBe("…[4000 more items]");
    expect(parsed(Object.fromEntries(entries))["…"]).toBe("[4000 more keys]");
    expect(parsed(Buffer.alloc(1e8))).toMatch(/^base64:A+…\[99213568 more bytes\]$/);
    expect(toJson(deep)).toBe(`${'{"deep":'.repeat(32)}"…[too deep]"${"}".repeat(32)}`);
  });

  test("a small value that unfolds into a huge one stops near maxBytes", () => {
    const unfold = (wrap) => Array.from({ length: 30 }).reduce(wrap, 1);
    const values = [
      unfold((inner) => Array(100).fill(inner)),
      unfold((inner) => ({ a: inner, b: inner, c: inner })),
      unfold((inner) => Object.assign(new Error("e", { cause: inner }), { errors: inner, stack: "" })),
      Array(1000).fill("x".repeat(50_000)),
    ];
    for (const value of values)
      expect(JSON.stringify(parsed(value, { maxBytes: 100_000 })).length).toBeLessThan(160_000);
  });

  test("each is adjustable, and a cut never splits a character", () => {
    const limits = { maxStringLength: 2, maxItems: 2, maxDepth: 2 };
    expect(parsed(["a🎉", [[1]], 3], limits)).toEqual([
      "a…[2 more characters]",
      ["…[too deep]"],
      "…[1 more items]",
    ]);
  });

  test("a short limit on strings does not merge keys", () => {
    expect(parsed({ alpha1: 1, alpha2: 2 }, { maxStringLength: 2 })).toEqual({ alpha1: 1, alpha2: 2 });
  });

  test.each([{ maxDepth: 0 }, { maxDepth: 501 }, { maxItems: 1.5 }, { maxString: 1 }])(
    "%j is refused",
    (limits) => {
      expect(() => new JsonEncoder(limits)).toThrow(Object.keys(limits)[0]);
    },
  );
});

describe("properties", () => {
  const text = fc.string({
    unit: fc
      .oneof(fc.nat(0xffff), fc.nat(0xff), fc.constantFrom(0xd83c, 0xdf89, 0x2028))
      .map((code) => String.fromCharCode(code)),
    size: "large",
  });

  test("any text comes back exactly, and is written with no control character", () => {
    fc.assert(
      fc.property(text, (value) => {
        expect(parsed({ [value]: value })).toEqual({ [value]: value });
        expect(toJson(value) + escapeControls(value)).not.toMatch(UNSAFE);
      }),
    );
  });

  test("JSON data comes back exactly", () => {
    fc.assert(
      fc.property(fc.jsonValue({ maxDepth: 6 }), (value) => void expect(parsed(value)).toEqual(value)),
    );
  });

  test("a fragment is copied exactly, whatever was in the buffer around it", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary" }), fc.string(), (value, before) => {
        const out = new ByteBuffer(16);
        out.reserve(256);
        out.bytes.fill(0xff);
        out.text(value);
        const fragment = out.capture(0);
        out.text(before);
        out.fragment(fragment);
        expect(out.toString()).toBe(value + before + value);
      }),
    );
  });
});

test("a toJSON may use the encoder itself", () => {
  expect(toJson({ a: 1, b: { toJSON: () => toJson([2]) }, c: 3 })).toBe('{"a":1,"b":"[2]","c":3}');
});
