import { tracer } from "@trace/core";
import fc from "fast-check";
import { anyFields, anyText, anyValue } from "../../packages/serde/src/fixtures/arbitrary.ts";

const level = fc.constantFrom("error", "warn", "info", "debug", "trace");
const target = fc.constantFrom("app", "app::db", "lib");
const name = fc.oneof(fc.constantFrom("request", "query"), anyText);
const fields = fc.oneof(fc.record({ user: fc.constantFrom(1, 2, undefined) }), anyFields);
/** One of the spans that the program has made so far, open or closed. */
const which = fc.nat(7);
const parent = fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, fc.constant(null), which);
const step = (kind, parts = {}) => fc.record({ kind: fc.constant(kind), ...parts });

/** A list of steps, some of which hold further lists. */
export const anyProgram = fc.letrec((tie) => ({
  steps: fc.array(tie("step"), { minLength: 1, maxLength: 5 }),
  step: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: step("event", { level, target, message: anyText, fields, parent }), weight: 3 },
    step("open", { level, target, name, fields, parent }),
    step("record", { which, fields }),
    step("follows", { which, other: which }),
    step("end", { which }),
    step("wait"),
    step("throw", { value: fc.option(anyValue, { freq: 2 }) }),
    step("run", { which, steps: tie("steps") }),
    step("together", { first: tie("steps"), second: tie("steps") }),
    { arbitrary: step("inSpan", { level, target, name, fields, parent, steps: tie("steps") }), weight: 4 },
  ),
})).steps;

const log = tracer("app");

/** Runs a program against the current default. */
export async function execute(program) {
  const spans = [];
  const pick = (index) => spans[index % spans.length];
  const optionsOf = ({ level, target, parent }) => ({
    level,
    target,
    parent: parent === null ? null : pick(parent),
  });

  const actions = {
    event: (step) => log.event(step.level, step.message, step.fields, optionsOf(step)),
    open: (step) => void spans.push(log.span(step.name, step.fields, optionsOf(step))),
    record: (step) => pick(step.which)?.record(step.fields),
    follows: (step) => pick(step.which)?.followsFrom(pick(step.other)),
    end: (step) => pick(step.which)?.end(),
    wait: () => new Promise(setImmediate),
    throw(step) {
      throw step.value ?? new Error("failed", { cause: new RangeError("why") });
    },
    run: (step) => pick(step.which)?.run(() => caught(step.steps)),
    together: (step) => Promise.all([caught(step.first), caught(step.second)]),
    inSpan: (step) =>
      log.inSpan(step.name, step.fields, optionsOf(step), (span) => {
        spans.push(span);
        return run(step.steps);
      }),
  };

  async function run(steps) {
    for (const step of steps) {
      const pending = actions[step.kind](step);
      if (pending) await pending;
    }
  }

  const caught = (steps) => run(steps).catch((error) => log.error("caught", { error }));

  await caught(program);
  for (const span of spans) span.end();
}
