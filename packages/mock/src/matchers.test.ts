import { tracer } from "@trace/core";
import { expect, test } from "vitest";
import { capture, expected, traceMatchers } from "./index.ts";

expect.extend(traceMatchers);

const log = tracer("shop");
const trace = capture(() =>
  log.inSpan("batch", () => {
    log.debug("starting");
    for (const n of [1, 2]) log.inSpan("item", { n }, () => log.info("done", { n }));
  }),
);

test("what is in the trace is found, and counted", () => {
  expect(trace).toHaveLogged("done");
  expect(trace).toHaveLogged(/^do/, 2);
  expect(trace).toHaveSpan(expected.span("item").withParent("batch"), 2);
  expect(trace).not.toHaveLogged(expected.event().atLevel("error"));
  expect(trace).not.toHaveSpan("item", 1);
});

test.each([
  [() => expect(trace).toHaveLogged("done", 1), 'expected exactly 1 event with message "done", found 2'],
  [() => expect(trace).not.toHaveLogged("done"), 'expected no event with message "done", found 2'],
  [() => expect(trace).toHaveSpan("other"), 'expected at least 1 span "other", found 0'],
  [() => expect(trace).not.toHaveSpan("item", 2), 'expected not exactly 2 span "item", found 2'],
  [() => expect(trace).toHaveSpan("item", -1), "times is -1; give a whole number"],
  [() => expect(capture(async () => {})).not.toHaveLogged("m"), "the result of capture(), awaited"],
])("a claim that does not hold fails (%$)", (claim, text) => {
  expect(claim).toThrow(text);
});

test("a miss shows the nearest candidate and the whole trace", () => {
  const { message } = traceMatchers.toHaveLogged(trace, expected.event("done").withFields({ n: 3 }));
  expect(message()).toMatchInlineSnapshot(`
    "expected at least 1 event with message "done" with {n=3}, found 0

    The nearest is INFO shop: done n=1
      field n: expected 3, got 1

    The trace:
      INFO shop: batch{}
        DEBUG shop: starting
        INFO shop: item{n=1}
          INFO shop: done n=1
        INFO shop: item{n=2}
          INFO shop: done n=2"
  `);
});
