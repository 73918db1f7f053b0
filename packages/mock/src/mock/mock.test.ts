import { tracer, withDefault } from "@trace/core";
import { registry, reloadable } from "@trace/subscriber";
import { describe, expect, test } from "vitest";
import { expected, mockLayer, mockSubscriber } from "../index.ts";

const log = tracer("shop");

function failureOf(handle) {
  try {
    handle.assertFinished();
  } catch (error) {
    return error;
  }
}

function run(mock, program) {
  const [made, handle] = mock.runWithHandle();
  withDefault("withFilter" in made ? registry().with(made) : made, program);
  return failureOf(handle);
}

function checkout() {
  const cart = log.span("cart");
  log.inSpan("checkout", { user: 42 }, (span) => {
    span.followsFrom(cart);
    log.info("paid", { items: 3 });
    span.record({ total: 9.5 });
  });
}

describe.each([mockSubscriber, mockLayer])("%o", (mock) => {
  test("a script of every kind of expectation passes", () => {
    const script = mock()
      .onRegisterDispatch()
      .newSpan("cart")
      .newSpan(expected.span("checkout").withFields({ user: 42 }))
      .enter("checkout")
      .followsFrom("checkout", "cart")
      .event(expected.event("paid").withFields({ items: 3 }))
      .record("checkout", { total: 9.5 })
      .exit("checkout")
      .close(expected.span("checkout").withOnlyFields({ user: 42, total: 9.5 }))
      .only();
    expect(run(script, checkout)).toBeUndefined();
  });

  test("expectations without arguments take anything of their kind", () => {
    expect(run(mock().newSpan().enter().event().record().exit().close().only(), checkout)).toBeUndefined();
  });

  test.each([
    ["event", (m) => m.event("refunded"), 'message: expected "refunded", got "paid"'],
    ["newSpan", (m) => m.newSpan("checkout"), 'name: expected "checkout", got "cart"'],
    ["enter", (m) => m.enter("cart"), 'name: expected "cart", got "checkout"'],
    ["exit", (m) => m.event().exit("cart"), 'name: expected "cart", got "checkout"'],
    ["record's span", (m) => m.event().record("cart"), 'name: expected "cart", got "checkout"'],
    ["record's fields", (m) => m.event().record("checkout", { user: 42 }), "user: expected 42, got none"],
    ["followsFrom's span", (m) => m.followsFrom("cart", "cart"), '  name: expected "cart", got "checkout"'],
    ["followsFrom's cause", (m) => m.followsFrom("checkout", "x"), 'cause name: expected "x", got "cart"'],
    ["close", (m) => m.event().close("cart"), 'name: expected "cart", got "checkout"'],
    ["onRegisterDispatch", (m) => m.event().onRegisterDispatch(), "expectation 2 of 2 was not met"],
    ["order", (m) => m.event().enter(), 'actual:   enter "checkout"'],
    ["count", (m) => m.event().event(), "actual:   nothing more"],
    ["silence", (m) => m.only(), "actual:   newSpan INFO shop: cart{}"],
    ["end", (m) => m.enter().only(), "actual:   event INFO shop: paid"],
  ])("a wrong %s fails", (_, script, text) => {
    expect(run(script(mock()), checkout).message).toContain(text);
  });

  test("a filter hides what it refuses, and several must all agree", () => {
    const program = () => {
      log.debug("detail");
      tracer("db").info("query");
      log.info("paid");
    };
    const script = () => mock().event("paid").only().withFilter("info");
    const ours = ({ target }) => target === "shop";
    expect(run(script().withFilter(ours), program)).toBeUndefined();
    expect(run(script(), program).message).toContain('got "query"');
  });
});

test("a mock that is never put to use misses onRegisterDispatch", () => {
  const [, handle] = mockSubscriber().onRegisterDispatch().runWithHandle();
  expect(failureOf(handle).message).toMatch(/expected: onRegisterDispatch.*\(empty\)/s);
});

test("what follows the script is allowed unless it ends in only()", () => {
  const twice = () => log.inSpan("s", (span) => [span.record({ n: 1 }), span.record({ n: 2 })]);
  expect(run(mockSubscriber().record("s"), twice)).toBeUndefined();
  expect(run(mockSubscriber().record("s").only(), twice).message).toContain('actual:   record "s" n=2');
});

test("a script of events alone passes over the spans around them", () => {
  expect(run(mockSubscriber().event("paid").only(), checkout)).toBeUndefined();
});

test("an event is never passed over while the script lasts", () => {
  expect(run(mockSubscriber().close("checkout"), checkout).message).toContain("actual:   event");
});

test("the report puts expected beside actual, and marks the first mismatch in the trace", () => {
  const paid = expected.event("paid").atLevel("warn").withFields({ items: 4 });
  const script = mockSubscriber().named("audit").enter("checkout").event(paid).exit("other");
  expect(run(script, checkout).message).toMatchInlineSnapshot(`
    "audit: expectation 2 of 3 was not met

      expected: event with message "paid" at warn with {items=4}
      actual:   event INFO shop: paid items=3 (in checkout)

      level: expected "warn", got "info"
      field items: expected 4, got 3

    The trace so far:
        newSpan INFO shop: cart{}
        newSpan INFO shop: checkout{user=42}
      ✓ enter "checkout"
        followsFrom "checkout" "cart"
      ✗ event INFO shop: paid items=3 (in checkout)
        record "checkout" total=9.5
        exit "checkout"
        close "checkout""
  `);
});

test("the stack starts at the line of the expectation that failed", () => {
  const lineOf = (error) => Number(/mock\.test\.ts:(\d+)/.exec(error.stack.match(/^ +at .*/m)[0])[1]);
  const script = mockSubscriber().enter("checkout");
  const [here, wrong] = [new Error(), script.event("refunded")];
  const [there, closed] = [new Error(), mockSubscriber().only()];
  const [beyond, unmet] = [new Error(), mockSubscriber().event().close().close()];
  expect([wrong, closed, unmet].map((one) => lineOf(run(one, checkout)))).toEqual(
    [here, there, beyond].map(lineOf),
  );
});

test("a long trace is cut down to what surrounds the mismatch", () => {
  const script = mockSubscriber();
  for (let n = 0; n <= 100; n++) script.event(n < 100 ? `m${n}` : "other");
  const { message } = run(script, () => {
    for (let n = 0; n < 1000; n++) log.info(`m${n}`);
  });
  expect(message).toMatch(
    /… 70 earlier\n {2}✓ event INFO shop: m70\n.*✗ event INFO shop: m100\n.*… 869 later$/s,
  );
});

test("an id tells apart two spans of one callsite", () => {
  const [first, second] = [expected.id("first"), expected.id("second")];
  const program = () => [1, 2].map(() => log.span("job"))[1].run(() => log.info("m"));
  const opened = () => mockSubscriber().newSpan(expected.span("job").withId(first)).newSpan(second);
  expect(run(opened().enter(second).event(expected.event().withParent(second)), program)).toBeUndefined();
  expect(run(opened().enter(first), program).message).toContain('id: expected "first", got "second"');
  expect(run(mockSubscriber().newSpan(first).newSpan(first), program).message).toContain("got another span");
  expect(run(mockSubscriber().enter(first).event().exit(second), program).message).toContain('got "first"');
});

test("one script can be run twice, with its ids bound afresh", () => {
  const id = expected.id();
  const script = mockSubscriber().enter(id).event().exit(id).only();
  expect([run(script, checkout), run(script, checkout)]).toEqual([undefined, undefined]);
});

test("layers in one stack each see the scope that their own filter leaves", () => {
  const [all, allHandle] = mockLayer()
    .event(expected.event().inScope(["outer", "inner"]))
    .runWithHandle();
  const [few, fewHandle] = mockLayer()
    .event(expected.event().inScope(["outer"]))
    .runWithHandle();
  withDefault(registry().with([all, few.withFilter("info")]), () =>
    log.inSpan("outer", () => log.inSpan("inner", {}, { level: "debug" }, () => log.info("m"))),
  );
  expect([failureOf(allHandle), failureOf(fewHandle)]).toEqual([undefined, undefined]);
});

test("a layer that is swapped in copes with a span that it never saw open", () => {
  const [late, handle] = mockLayer().event(expected.event().withParent("job")).close("job").runWithHandle();
  const slot = reloadable(mockLayer().runWithHandle()[0]);
  withDefault(registry().with(slot), () =>
    log.inSpan("job", () => {
      slot.reload(late);
      log.info("m");
    }),
  );
  expect(failureOf(handle)).toBeUndefined();
});

test.each([
  [() => mockSubscriber().only().event(), "event() comes after only(); put only() last"],
  [() => mockSubscriber().event(expected.span()), "event: got expected.span(); give a message"],
  [() => mockSubscriber().enter(expected.event()), "enter: got expected.event(); give a name"],
  [() => mockSubscriber().event({ message: "m" }), 'event: got {message: "m"}; give a message'],
  [() => mockSubscriber().followsFrom("a"), "followsFrom: got undefined; give a name"],
  [() => mockSubscriber().record("a", "total"), 'record: got "total"; give an object of fields'],
  [() => mockSubscriber().withFilter("db=loud").runWithHandle(), 'unknown level "loud"'],
])("a wrong script is refused at set-up (%$)", (build, text) => {
  expect(build).toThrow(text);
});
