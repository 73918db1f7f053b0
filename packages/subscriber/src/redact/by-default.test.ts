import { expect, onTestFinished, test } from "vitest";
import { log, witness } from "../fixtures/witness.ts";
import { redactByDefault, registry } from "../index.ts";

const DEFAULT = { keys: ["pin"], patterns: "secrets" };

function setUp(options) {
  const seen = witness();
  registry(options).with("info").with(seen).init();
  return () => {
    log.debug("filtered out");
    log.inSpan("pay", { pin: 1 }, () => log.info("token=abc", { pin: 2, card: 3 }));
    return seen.events.splice(0).map(({ message, fields, parent }) => [message, fields, parent.fields]);
  };
}

const CLEAR = [["token=abc", { pin: 2, card: 3 }, { pin: 1 }]];
const HIDDEN = [["token=[redacted]", { pin: "[redacted]", card: 3 }, { pin: "[redacted]" }]];

test("the default covers the present subscriber and a later one, until it is undone", () => {
  const earlier = setUp();
  const undo = redactByDefault(DEFAULT);
  expect(earlier()).toEqual(HIDDEN);
  const later = setUp();
  expect(later()).toEqual(HIDDEN);
  undo();
  expect(later()).toEqual(CLEAR);
});

test("a redact of the subscriber's own replaces the default, even an empty one", () => {
  onTestFinished(redactByDefault(DEFAULT));
  expect(setUp({ redact: ["card"] })()).toEqual([["token=abc", { pin: 2, card: "[redacted]" }, { pin: 1 }]]);
  expect(setUp({ redact: [] })()).toEqual(CLEAR);
});
