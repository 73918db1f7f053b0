import { runInNewContext } from "node:vm";
import { display } from "@trace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { matcher, matches } from "./matches.ts";

const anything = matcher("anything", () => true);

function ring(n) {
  const node = { n };
  return Object.assign(node, { next: node });
}

test.each([
  ["zeros", () => 0, -0],
  ["arrays", () => [1], [1, undefined]],
  ["dates", () => new Date(1), new Date(2)],
  ["patterns", () => /a/, /a/i],
  ["URLs", () => new URL("http://localhost/a"), new URL("http://localhost/b")],
  ["queries", () => new URLSearchParams("a=1"), new URLSearchParams("a=2")],
  ["bytes", () => Uint8Array.of(1), Uint8Array.of(2)],
  ["buffers", () => Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
  ["maps", () => new Map([["a", { n: 1 }]]), new Map([["a", { n: 2 }]])],
  ["sets", () => new Set([{ n: 1 }, { n: 1 }]), new Set([{ n: 1 }, { n: 2 }])],
  ["errors' messages", () => new Error("a"), new Error("b")],
  ["errors' names", () => new Error("a"), new TypeError("a")],
  ["errors' causes", () => new Error("a", { cause: 1 }), new Error("a", { cause: 2 })],
  ["errors' codes", () => new Error("a"), Object.assign(new Error("a"), { code: "E" })],
  ["cycles", () => ring(1), ring(2)],
  ["empty things", () => ({}), []],
])("%s are compared by content", (_, make, other) => {
  expect([matches(make(), make()), matches(make(), other), matches(other, make())]).toEqual([
    true,
    false,
    false,
  ]);
});

test("an object that shows nothing of itself equals only itself", () => {
  const promise = Promise.resolve(1);
  expect([matches(promise, promise), matches(promise, Promise.resolve(2))]).toEqual([true, false]);
});

test("values from another realm are equal", () => {
  const foreign = runInNewContext("({ list: [new Date(1), new Set([1]), new Error('a')] })");
  expect(matches({ list: [new Date(1), new Set([1]), new Error("a")] }, foreign)).toBe(true);
});

test("a matcher in a set leaves an item to the value that needs it", () => {
  expect(matches(new Set([anything, 1]), new Set([1, 2]))).toBe(true);
  expect(matches(new Set([anything, 3]), new Set([1, 2]))).toBe(false);
});

test("a rendered value stands for its text", () => {
  expect([matches(display(1), "1"), matches(display(1), "2")]).toEqual([true, false]);
});

test("JSON values match exactly when vitest finds them equal", () => {
  const small = fc.jsonValue({ maxDepth: 2, stringUnit: fc.constantFrom("a", "b") });
  fc.assert(
    fc.property(small, small, (a, b) => {
      expect(matches(a, structuredClone(a))).toBe(true);
      if (matches(a, b)) expect(a).toEqual(b);
      else expect(a).not.toEqual(b);
    }),
  );
});
