import { expect, onTestFinished, test } from "vitest";
import { isLogging, setGlobalDefault, withDefault, wrapGlobalDefault } from "../index.ts";

const onEvent = () => {};

test("a tool that only watches does not count as logging, until the program sets a subscriber", () => {
  expect(isLogging()).toBe(false);
  onTestFinished(wrapGlobalDefault(({ logsEvents }) => ({ logsEvents, onEvent })));
  expect(isLogging()).toBe(false);
  setGlobalDefault({ onEvent });
  expect(isLogging()).toBe(true);
});

test("a subscriber logs if it says so, or else if it takes events", () => {
  const subscribers = [{}, { onEvent }, { onEvent, logsEvents: false }];
  expect(subscribers.map((subscriber) => withDefault(subscriber, isLogging))).toEqual([false, true, false]);
});
