import { Level, LevelFilter, tracer, withDefault } from "@trace/core";
import { expect, test } from "vitest";
import { and, layer, not, or, registry, reloadable } from "../index.ts";

const ONE_USER = "info,[request{user=42}]=debug";
const log = tracer("app");
const sink = () => layer({ onEvent() {} });

/** The level in a span inside the request of `user`. */
function levelFor(user, subscriber) {
  return withDefault(subscriber, () =>
    log.inSpan("request", { user }, () => log.inSpan("step", (span) => subscriber.spanLevel(span))),
  );
}

test.for([
  ["a global filter", () => [ONE_USER, sink()]],
  ["a filter with a plain debug as well", () => [`${ONE_USER},debug`, sink()]],
  ["one layer's filter", () => [sink().withFilter("[job]=trace"), sink().withFilter(ONE_USER)]],
  ["and", () => [and("trace", ONE_USER), sink()]],
  ["or", () => [or("warn", reloadable(ONE_USER)), sink()]],
])("%s gives a level to the spans that its directive names, and to no others", ([, parts]) => {
  const subscriber = registry().with(parts());
  expect([levelFor(42, subscriber), levelFor(7, subscriber)]).toEqual([Level.DEBUG, LevelFilter.OFF]);
});

test("there is no span level without a span directive, or under not", () => {
  for (const filter of ["debug,db=trace", not(ONE_USER)]) {
    expect(registry().with([filter, sink()]).spanLevel).toBeUndefined();
  }
});

test("the span level comes and goes with a reload", () => {
  const filter = reloadable("info");
  const subscriber = registry().with([filter, sink()]);
  filter.reload(ONE_USER);
  expect(levelFor(42, subscriber)).toBe(Level.DEBUG);
  filter.reload("debug");
  expect(subscriber.spanLevel).toBeUndefined();
});
