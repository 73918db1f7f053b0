import fc from "fast-check";
import { expect, test } from "vitest";
import { matches } from "./matches.ts";
import { snapshot } from "./snapshot.ts";

test("later changes to maps, sets and dates do not reach the copy", () => {
  const make = () => ({ map: new Map([["a", [1]]]), set: new Set([1]), date: new Date(1) });
  const fields = make();
  const copy = snapshot(fields);
  fields.map.get("a").push(2);
  fields.set.clear();
  fields.date.setTime(2);
  expect(copy).toEqual(make());
});

test("an error is the same object, and a cycle stays a cycle", () => {
  const node = { error: new Error("a") };
  node.self = node;
  const copy = snapshot({ node }).node;
  expect(copy).not.toBe(node);
  expect(copy.self).toBe(copy);
  expect(copy.error).toBe(node.error);
});

test("a value that cannot be read becomes a placeholder, and its neighbours survive", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const inner = {
    ok: 1,
    proxy,
    get bad() {
      throw new Error("no");
    },
  };
  expect(snapshot({ inner })).toEqual({
    inner: { ok: 1, proxy: expect.stringMatching(/^\[threw TypeError/), bad: "[threw Error: no]" },
  });
});

test("any value matches its copy", () => {
  const values = fc.anything({ withMap: true, withSet: true, withDate: true, withTypedArray: true });
  fc.assert(fc.property(values, (value) => matches({ value }, snapshot({ value }))));
});
