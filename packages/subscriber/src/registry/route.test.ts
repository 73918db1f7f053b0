import { Interest, tracer } from "@trace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { run, witness } from "../fixtures/witness.ts";
import { and, dynFilterFn, filterFn, not, or, registry, reloadable, Targets } from "../index.ts";

const level = fc.integer({ min: 1, max: 5 });
const target = fc.constantFrom("a", "a::b", "c");

/** What the dynamic filters read. */
let weather = 0;

// Each filter comes with a plain function that says, with no cache, what it should allow.
const { filter } = fc.letrec((tie) => ({
  filter: fc.oneof(
    { maxDepth: 4, depthSize: "small" },
    fc.integer({ min: 0, max: 5 }).map((max) => ({ real: max, allows: (call) => call.level <= max })),
    fc.tuple(level, level).map(([a, rest]) => ({
      real: new Targets({ a }).withDefault(rest),
      allows: (call) => call.level <= (call.target === "c" ? rest : a),
    })),
    target.map((one) => ({ real: filterFn((m) => m.target === one), allows: (call) => call.target === one })),
    level.map((max) => ({
      real: dynFilterFn((m) => m.level <= max && weather % 2 === 0, { maxLevelHint: max }),
      allows: (call) => call.level <= max && call.n % 2 === 0,
    })),
    target.map((one) => ({
      real: dynFilterFn(() => weather > 1, {
        callsiteFilter: (m) => (m.target === one ? Interest.ALWAYS : Interest.SOMETIMES),
      }),
      allows: (call) => call.target === one || call.n > 1,
    })),
    fc.nat(3).map((n) => ({
      real: { eventEnabled: (event) => event.fields.n !== n },
      allows: (call) => call.n !== n,
    })),
    tie("filter").map((one) => ({ real: not(one.real), allows: (call) => !one.allows(call) })),
    tie("filter").map((one) => ({ real: reloadable(one.real), allows: one.allows })),
    fc.array(tie("filter"), { maxLength: 3 }).map((all) => ({
      real: and(...all.map(({ real }) => real)),
      allows: (call) => all.every(({ allows }) => allows(call)),
    })),
    fc.array(tie("filter"), { maxLength: 3 }).map((all) => ({
      real: or(...all.map(({ real }) => real)),
      allows: (call) => all.some(({ allows }) => allows(call)),
    })),
  ),
}));

const calls = fc.array(fc.record({ level, target, n: fc.nat(3) }), { minLength: 20, maxLength: 40 });
const filters = fc.array(filter, { maxLength: 2 });

test("through every combination, and a reload, the cached result equals an uncached evaluation", () => {
  fc.assert(
    fc.property(
      filter,
      filter,
      fc.array(filters, { minLength: 1, maxLength: 3 }),
      calls,
      (first, second, stacks, all) => {
        const global = reloadable(first.real);
        const seen = stacks.map(witness);
        const layers = stacks.map((stack, index) =>
          stack.reduce((inner, { real }) => inner.withFilter(real), seen[index]),
        );
        const emit = (round) => {
          for (const [index, call] of all.entries()) {
            weather = call.n;
            tracer(call.target).event(call.level, `${round}.${index}`, { n: call.n });
          }
        };
        run([global, layers], () => {
          emit(0);
          global.reload(second.real);
          emit(1);
        });
        const expected = stacks.map((stack) =>
          [first, second].flatMap((one, round) =>
            all.flatMap((call, index) =>
              [one, ...stack].every(({ allows }) => allows(call)) ? [`${round}.${index}`] : [],
            ),
          ),
        );
        expect(seen.map(({ lines }) => lines)).toEqual(expected);
      },
    ),
    { numRuns: 600 },
  );
});

test.each([
  [() => [witness()], 5],
  [() => ["info", witness()], 3],
  [() => ["warn,app=debug,db=trace", witness()], 4],
  [() => [witness().withFilter("warn"), witness().withFilter("debug")], 4],
  [() => ["info", witness().withFilter("warn")], 2],
  [() => [witness().withFilter("debug").withFilter("error")], 1],
  [() => [witness().withFilter(or("error", and("debug", "info")))], 3],
  [() => [witness().withFilter(dynFilterFn(() => true, { maxLevelHint: "warn" }))], 2],
  [() => [0, witness()], 0],
])("the level hint is tight for %s", (layers, hint) => {
  expect(registry().with(layers()).maxLevelHint("app")).toBe(hint);
});
