import { runInNewContext } from "node:vm";
import { display, isRendered } from "@trace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyValue, typedValue } from "../fixtures/arbitrary.ts";
import { carried, destination, source } from "../fixtures/harness.ts";
import { toJson } from "../json/encoder.ts";

test("numbers, bigints, dates, bytes, collections and errors come back as what they were", () => {
  fc.assert(
    fc.property(typedValue, (value) => {
      expect(carried({ value }).value).toEqual(value);
    }),
  );
});

test("any other value comes back as what is written for it", () => {
  fc.assert(
    fc.property(anyValue, (value) => {
      expect(toJson(carried({ value }))).toBe(toJson({ value }));
    }),
  );
});

test("an error keeps its class, stack, own properties and causes, even from another realm", () => {
  const error = runInNewContext(
    'Object.assign(new TypeError("bad", { cause: new Error("why") }), { code: 7n })',
  );
  const copy = carried({ error }).error;
  expect(copy).toBeInstanceOf(TypeError);
  expect([copy.message, copy.stack, copy.cause.message]).toEqual(["bad", error.stack, "why"]);
  expect({ ...copy }).toEqual({ code: 7n });
});

test("an error with no stack is not given the replayer's", () => {
  const error = new Error("bare");
  delete error.stack;
  expect(carried({ error }).error.stack).toBeUndefined();
});

test("an error that is met twice comes back as one", () => {
  const inner = new Error("inner");
  const copy = carried({ outer: new Error("outer", { cause: inner }), inner });
  expect(copy.outer.cause).toBe(copy.inner);
});

test("a reference finds its error after a store has put the keys in another order", () => {
  const { log, records } = source();
  const error = new RangeError("twice");
  log.info("sorted", { z: error, a: error });
  const { z, a } = records[1].fields;
  const { replay, events } = destination();
  replay({ ...records[1], fields: { a, z } });
  expect(events[0].fields).toEqual({ a: error, z: error });
});

test("a chosen rendering stays one", () => {
  const { shown } = carried({ shown: display(42) });
  expect([isRendered(shown), String(shown)]).toEqual([true, "42"]);
});

test("data that looks like a tag, or names a prototype, stays data", () => {
  const text = '{"$bigint":"1","__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}}}';
  const copy = carried({
    ...JSON.parse(text),
    error: Object.defineProperties(new Error(), Object.getOwnPropertyDescriptors(JSON.parse(text))),
  });
  expect(JSON.stringify(copy.error)).toBe(text);
  expect(JSON.stringify({ ...copy, error: undefined })).toBe(text);
  expect([copy.admin, copy.error.admin, {}.admin]).toEqual([undefined, undefined, undefined]);
});

test("a value that throws when it is read costs only itself", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const toJSON = () => {
    throw new Error("no");
  };
  expect(carried({ ok: 1, proxy, bad: { toJSON } })).toEqual({
    ok: 1,
    proxy: expect.stringContaining("[threw TypeError"),
    bad: "[threw Error: no]",
  });
});

test("a record does not change when the value does", () => {
  const { log, records } = source();
  const list = [1];
  log.info("before", { list });
  list.push(2);
  expect(records[1].fields).toEqual({ list: [1] });
});

test("what is cut still tells how much is missing when it is written again", () => {
  const fields = { text: "x".repeat(2 ** 21), list: Array(1e6).fill(0), set: new Set(Array(2000).keys()) };
  const { text, list, set } = JSON.parse(toJson(carried(fields)));
  expect(text.slice(-27)).toBe("x…[1048608 more characters]");
  expect([list.length, list.at(-1), set.at(-1)]).toEqual([
    1000,
    "…[999001 more items]",
    "…[1001 more items]",
  ]);
});

test("the limits can be changed", () => {
  const fields = {
    a: { b: { c: 1 } },
    map: new Map([
      [1, 1],
      [2, 2],
      [3, 3],
    ]),
    keys: { x: 1, y: 2, z: 3 },
    bytes: new Uint8Array(30),
  };
  expect(carried(fields, { limits: { maxDepth: 1, maxItems: 2, maxStringLength: 30 } })).toEqual({
    a: { b: "…[too deep]" },
    map: ["…[too deep]", "…[2 more items]"],
    keys: { x: 1, "…": "[2 more keys]" },
    bytes: expect.stringMatching(/^base64:A*…/),
  });
});

test("data that doubles at each level stops at the size of a record", () => {
  let value = [];
  for (let level = 0; level < 30; level++) value = [value, value];
  const { log, records } = source({ limits: { maxBytes: 10_000 } });
  log.info("wide", { value, after: 1 });
  expect(JSON.stringify(records[1]).length).toBeLessThan(10_000);
  expect(records[1].fields.after).toBe(1);
});

test("a bigint that is too long to read back is kept as its digits", () => {
  expect(String(carried({ huge: 10n ** 5000n }).huge)).toBe(`1${"0".repeat(5000)}`);
});
