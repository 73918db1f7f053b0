import { Level, tracer, withDefault } from "@trace/core";
import { describe, expect, test } from "vitest";
import { expected, mockSubscriber } from "../index.ts";

const log = tracer("shop");
const FIELDS = { n: 1, sum: 0.1 + 0.2, nan: Number.NaN, user: { id: 7, tags: ["a"] }, declared: undefined };
const { closeTo, present, where } = expected;

/** Makes one call inside `outer > inner`. Gives the report on it, which is empty if it fits the pattern. */
function report(pattern, parentOf = () => undefined) {
  const script = mockSubscriber().newSpan("outer").newSpan("inner");
  const isEvent = pattern.kind === "event";
  const [subscriber, handle] = (isEvent ? script.event(pattern) : script.newSpan(pattern)).runWithHandle();
  withDefault(subscriber, () =>
    log.inSpan("outer", { depth: 0 }, (outer) =>
      log.inSpan("inner", () => {
        const options = { name: "it", parent: parentOf(outer) };
        return isEvent ? log.info("order placed", FIELDS, options) : log.span("it", FIELDS, options);
      }),
    ),
  );
  try {
    handle.assertFinished();
    return "";
  } catch (error) {
    return error.message;
  }
}

describe.each(["event", "span"])("a pattern for one %s", (kind) => {
  const any = expected[kind]();
  const outerAt = (depth) => expected.span("outer").withFields({ depth });

  test.each([
    ["named", "it", "other", 'name: expected "other", got "it"'],
    ["atLevel", Level.INFO, "warn", 'level: expected "warn", got "info"'],
    ["withTarget", "shop", "sho", 'target: expected "sho", got "shop"'],
    ["withFields", { n: 1 }, { n: "1" }, 'field n: expected "1", got 1'],
    ["withFields", { n: present() }, { declared: present() }, "declared: expected any value, got none"],
    ["withFields", { toString: undefined }, { n: undefined }, "field n: expected none, got 1"],
    ["withFields", { sum: closeTo(0.3) }, { sum: 0.3 }, "expected 0.3, got 0.30000000000000004"],
    ["withFields", { sum: closeTo(0.4, 0.2) }, { sum: closeTo(0.4, 0.01) }, "expected 0.4 ± 0.01"],
    ["withFields", { nan: Number.NaN }, { nan: closeTo(0, Infinity) }, "got NaN"],
    ["withFields", { n: where((n) => n > 0) }, { n: where((n) => n > 1, "many") }, "expected many, got 1"],
    ["withFields", { n: where(Boolean) }, { n: where((n) => n.a.b) }, "comparing them threw TypeError"],
    ["withFields", { n: expect.any(Number) }, { n: expect.any(String) }, "expected Any<String>, got 1"],
    ["withFields", { user: { id: present(), tags: ["a"] } }, { user: { id: 7 } }, "expected {id: 7}, got"],
    ["withOnlyFields", FIELDS, { ...FIELDS, nan: undefined }, "field nan: expected none, got NaN"],
    ["withOnlyFields", FIELDS, { n: 1 }, "field sum: expected none"],
    ["withParent", "inner", "outer", 'parent name: expected "outer", got "inner"'],
    ["inScope", ["outer", "inner"], ["inner", "outer"], 'scope[0] name: expected "inner", got "outer"'],
    ["inScope", [outerAt(0), "inner"], [outerAt(1), "inner"], "scope[0] field depth: expected 1, got 0"],
    ["inScope", ["outer", expected.span()], [], 'scope: expected [], got ["outer", "inner"]'],
  ])("%s takes the right value and explains a wrong one (%$)", (method, right, wrong, text) => {
    expect(report(any[method](right))).toBe("");
    expect(report(any[method](wrong))).toContain(text);
  });

  test.each([
    ["the context's parent", () => undefined, "inner", false],
    ["a parent that is given", (outer) => outer, "outer", true],
    ["a root that is asked for", () => null, null, true],
  ])("%s fits only its own ancestry", (_, parentOf, actual, explicit) => {
    for (const parent of ["inner", "outer", null]) {
      const fits = (method) => report(any[method](parent), parentOf) === "";
      const same = parent === actual;
      expect(["withParent", "withExplicitParent", "withContextualParent"].map(fits)).toEqual([
        same,
        same && explicit,
        same && !explicit,
      ]);
    }
  });

  test("a call outside every span is a contextual root", () => {
    const judge = (pattern) => {
      const [subscriber, handle] = mockSubscriber()
        [kind === "span" ? "newSpan" : kind](pattern)
        .runWithHandle();
      withDefault(subscriber, () => log[kind === "span" ? kind : "info"]("m"));
      return handle.assertFinished;
    };
    expect(judge(any.withContextualParent(null).inScope([]))).not.toThrow();
    expect(judge(any.withExplicitParent(null))).toThrow('ancestry: expected "explicit", got "contextual"');
  });
});

test.each([
  ["order placed", "order"],
  [/^order/, /^placed/],
  [expect.stringContaining("placed"), expect.stringContaining("lost")],
])("a message is matched by %s", (right, wrong) => {
  expect(report(expected.event().withMessage(right))).toBe("");
  expect(report(expected.event().withMessage(wrong))).toMatch(/message: expected .*, got "order placed"/);
});

test.each([
  [() => expected.event().atLevel("loud"), 'unknown level "loud"'],
  [() => expected.event().withFields(["n"]), 'withFields: got ["n"]; give an object of fields'],
  [() => expected.event().withFields(new Error("x")), "give an object of fields"],
  [() => expected.event().inScope("outer"), 'inScope: got "outer"; give an array'],
  [() => expected.span().withId(1), "withId: got 1; give an expected.id()"],
  [() => expected.span().withParent(undefined), "withParent: got undefined"],
  [() => closeTo(1, -1), "a tolerance of 0 or more"],
  [() => where(3), "expected.where: got 3; give a function"],
])("a wrong pattern is refused at set-up (%$)", (build, text) => {
  expect(build).toThrow(text);
});
