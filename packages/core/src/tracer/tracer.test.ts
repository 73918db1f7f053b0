import { describe, expect, test, vi } from "vitest";
import { record, recorder, revoked } from "../fixtures/recorder.ts";
import { Dispatch, Interest, Level, rebuildInterestCache, tracer } from "../index.ts";

const log = tracer("app");

test("with no subscriber, calls are silent and functions still run", () => {
  const lazy = vi.fn();
  log.error("nobody listens", lazy);
  expect([log.inSpan("work", lazy, (span) => span.enabled), log.enabled("error")]).toEqual([false, false]);
  expect(lazy).not.toHaveBeenCalled();
});

describe("every mix of level, field form, name, target and parent", () => {
  const error = new Error("boom");
  const forms = {
    none: [undefined, {}],
    object: [{ a: 1 }, { a: 1 }],
    lazy: [() => ({ a: 1 }), { a: 1 }],
    error: [error, { error }],
    lazyError: [() => error, { error }],
  };
  const calls = {
    method: (level, fields, options) => log[level]("text", fields, options),
    event: (level, fields, options) => log.event(level, "text", fields, options),
    span: (level, fields, options) => log.span("text", fields, { ...options, level }),
    inSpan: (level, fields, options) => log.inSpan("text", fields, { ...options, level }, () => {}),
  };
  const axes = {
    call: Object.keys(calls),
    level: ["error", "warn", "info", "debug", "trace"],
    form: Object.keys(forms),
    name: [undefined, "named"],
    target: [undefined, "other"],
    parent: ["contextual", "explicit", "root"],
  };
  const mixes = Object.entries(axes).reduce(
    (all, [axis, values]) => all.flatMap((mix) => values.map((value) => ({ ...mix, [axis]: value }))),
    [{}],
  );

  test.each(axes.call)("works through %s", (only) => {
    const seen = record();
    const [current, explicit] = [log.span("current"), log.span("explicit")];
    for (const { call, level, form, name, target, parent } of mixes.filter((mix) => mix.call === only)) {
      const isSpan = call.toLowerCase().endsWith("span");
      const [given, fields] = forms[form];
      current.run(() =>
        calls[call](level, given, { name, target, parent: { explicit, root: null }[parent] }),
      );
      const made = (isSpan ? seen.spans : seen.events).pop();
      expect(made.metadata).toEqual({
        name: name ?? (isSpan ? "text" : "event"),
        target: target ?? "app",
        level: Level[level.toUpperCase()],
        kind: isSpan ? "span" : "event",
        fields: Object.keys(fields),
      });
      expect([made.fields, made.explicitParent]).toEqual([fields, parent !== "contextual"]);
      expect(made.parent).toBe({ contextual: current, explicit }[parent]);
    }
  });
});

describe("the gates", () => {
  test("a call above the level hint asks nothing more, and the hint is asked once", () => {
    const seen = record({ maxLevelHint: vi.fn(() => Level.INFO), registerCallsite: vi.fn() });
    for (let n = 0; n < 3; n++) log.debug("quiet");
    expect(seen.maxLevelHint.mock.calls).toEqual([["app"]]);
    expect([seen.registerCallsite.mock.calls, seen.events]).toEqual([[], []]);
  });

  test.each([
    ["NEVER", 0, 0],
    ["SOMETIMES", 3, 3],
    ["ALWAYS", 0, 3],
  ])("an interest of %s is cached, and enabled is asked %i times", (interest, asked, delivered) => {
    const seen = record({ registerCallsite: vi.fn(() => Interest[interest]), enabled: vi.fn(() => true) });
    for (let n = 0; n < 3; n++) log.info(`message ${n}`);
    expect(
      [seen.registerCallsite.mock.calls, seen.enabled.mock.calls, seen.events].map((all) => all.length),
    ).toEqual([1, asked, delivered]);
  });

  test("eventEnabled sees the values and has the last word", () => {
    const seen = record({ eventEnabled: ({ fields }) => fields.n > 1 });
    for (const n of [1, 2]) log.info(`n=${n}`, { n });
    expect(seen.steps).toEqual(["event n=2"]);
  });

  test("a verdict comes back with its own call, also around a nested one", () => {
    const pairs = [];
    record({
      enabled: ({ level }) => ({ level }),
      onEvent: (event, verdict) => pairs.push([event.message, verdict]),
    });
    log.warn("outer", {
      get nested() {
        return log.debug("inner");
      },
    });
    expect(pairs).toEqual([
      ["inner", { level: Level.DEBUG }],
      ["outer", { level: Level.WARN }],
    ]);
  });

  test("a target option is judged by that target's hint, not the tracer's", () => {
    const seen = record({ maxLevelHint: (target) => (target === "db" ? Level.DEBUG : Level.ERROR) });
    log.debug("shown", undefined, { target: "db" });
    tracer("db").debug("hidden", undefined, { target: "app" });
    expect(seen.steps).toEqual(["event shown"]);
  });

  test("a rebuild reaches tracers, and methods that were taken from them while disabled", () => {
    let max = Level.INFO;
    const seen = record({ maxLevelHint: () => max });
    const { debug, info } = log;
    max = Level.DEBUG;
    log.debug("still cached");
    rebuildInterestCache();
    debug("taken");
    log.debug("direct");
    max = Level.WARN;
    rebuildInterestCache();
    info("now off");
    expect(seen.steps).toEqual(["event taken", "event direct"]);
  });

  test("enabled asks about the callsite that it describes, and emits nothing", () => {
    const seen = record({
      enabled: (m) => m.kind === "span" && m.target === "db" && m.fields.includes("id"),
    });
    expect(log.enabled("debug", { target: "db", kind: "span", fields: ["id"] })).toBe(true);
    expect(log.enabled(Level.DEBUG, { target: "db", kind: "span", fields: { id: 1 } })).toBe(true);
    expect(log.enabled("debug", { target: "db", fields: ["id"] })).toBe(false);
    expect(seen.steps).toEqual([]);
  });
});

test('asking about "any" fields is refused only by the level hint', () => {
  record({ maxLevelHint: () => Level.DEBUG, enabled: ({ fields }) => fields.includes("id") });
  const any = { fields: "any" };
  expect([log.enabled("debug"), log.enabled("debug", any), log.enabled("trace", any)]).toEqual([
    false,
    true,
    false,
  ]);
});

describe("fields", () => {
  test("a lazy function runs once if enabled, after a question that has no field names", () => {
    const seen = record({ enabled: vi.fn(({ level }) => level <= Level.INFO) });
    const lazy = vi.fn(() => ({ n: 1 }));
    log.debug("off", lazy);
    log.info("on", lazy);
    expect(lazy).toHaveBeenCalledOnce();
    expect(seen.enabled.mock.calls.map(([metadata]) => metadata.fields)).toEqual([[], [], ["n"]]);
  });

  test("an event keeps the values of the moment of the call, and the input is left alone", () => {
    const { events } = record();
    const fields = { n: 1, unset: undefined };
    log.child(Object.freeze({ a: 1 })).info("m", fields);
    expect(fields).toStrictEqual({ n: 1, unset: undefined });
    log.info("m", fields);
    fields.n = 2;
    expect(events.map((event) => event.fields)).toStrictEqual([{ a: 1, n: 1 }, { n: 1 }]);
  });

  test("a child adds its fields to events and spans, and the innermost value wins", () => {
    const { events, spans } = record();
    const child = log.child({ a: 1, b: 1 }).child({ b: 2, c: 2 });
    child.info("m", () => ({ c: 3 }));
    child.span("s", { a: 0 });
    log.info("plain");
    expect([...events, ...spans].map(({ fields }) => fields)).toEqual([
      { a: 1, b: 2, c: 3 },
      {},
      { a: 0, b: 2, c: 2 },
    ]);
  });

  test("inherited properties are not fields, and __proto__ is an ordinary name", () => {
    const { events } = record();
    log.info("m", Object.assign(Object.create({ inherited: 1 }), { own: 2 }));
    log.info("m", JSON.parse('{"__proto__":{"polluted":true}}'));
    expect(events.map(({ fields }) => Object.keys(fields))).toEqual([["own"], ["__proto__"]]);
    expect(events[1].fields.polluted).toBeUndefined();
  });

  test("a getter that throws costs only its own value", () => {
    const { events, spans } = record();
    const fields = {
      ok: 1,
      get bad() {
        throw new Error("no");
      },
    };
    log.info("first", fields);
    log.info("from the cache", fields);
    log.span("s", fields);
    expect([...events, ...spans].map((one) => one.fields)).toEqual(
      Array(3).fill({ ok: 1, bad: "[threw Error: no]" }),
    );
  });

  test("past 1000 fields the rest are counted", () => {
    const { events } = record();
    log.info("wide", Object.fromEntries(Array.from({ length: 1500 }, (_, n) => [`f${n}`, n])));
    expect([events[0].values.length, events[0].fields["…"]]).toEqual([1001, "[500 more fields]"]);
  });
});

describe("wrong arguments", () => {
  const throwing = () => {
    throw revoked();
  };
  const odd = [undefined, null, 7, 1n, Symbol("s"), [1], new Map(), revoked(), Object.create(null), throwing];

  test("never throw and never lose the record", () => {
    const seen = record();
    const rejecting = () => Promise.reject(new Error("async lazy"));
    let calls = 0;
    for (const a of ["text", ...odd]) {
      for (const b of [...odd, "text", rejecting]) {
        for (const c of [
          undefined,
          null,
          revoked(),
          { parent: {}, target: 7, name: Symbol("n"), level: "loud" },
        ]) {
          log.child(b).info(a, b, c);
          log.event(a, a, b, c);
          log.span(a, b, c).record(b);
          calls++;
        }
      }
    }
    expect([seen.events.length, seen.spans.length]).toEqual([2 * calls, calls]);
    expect(seen.events.every(({ message }) => typeof message === "string")).toBe(true);
  });

  test("an error as the message, and pino's order, keep their data", () => {
    const { events } = record();
    const error = new TypeError("boom");
    log.error(error);
    log.error(error, { id: 1 });
    log.info({ id: 1 }, "swapped");
    log.info("list", [1, 2]);
    expect(events.map(({ message, fields }) => [message, fields])).toEqual([
      ["TypeError: boom", { error }],
      ["TypeError: boom", { error, id: 1 }],
      ["swapped", { id: 1 }],
      ["list", { value: [1, 2] }],
    ]);
  });

  test("a target that is not a string is refused at set-up", () => {
    expect(() => tracer()).toThrow('give a string such as "shop::orders"');
  });
});

test("a tracer with a dispatch of its own ignores the defaults", () => {
  const [global, own] = [record({ maxLevelHint: () => 0 }), recorder()];
  tracer("app", { dispatch: Dispatch.of(own) }).info("mine");
  expect([global.steps, own.steps]).toEqual([[], ["event mine"]]);
});
