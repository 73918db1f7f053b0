import { createReadStream, readFileSync } from "node:fs";
import { join } from "node:path";
import { clock, display, levelName, spanTrace } from "@trace/core";
import { replayer } from "@trace/serde";
import { registry } from "@trace/subscriber";
import { describe, expect, test } from "vitest";
import { collect } from "../../packages/serde/src/fixtures/harness.ts";
import { CODECS } from "./codecs.ts";

// The first release wrote these files, and every later one must open them. Never write them again.
const START = Date.parse("2026-01-31T09:30:00Z");

describe.each(CODECS)("the version-1 recording in $name", ({ extension, encode, decode }) => {
  const file = join(import.meta.dirname, `fixtures/version-1.${extension}`);

  async function open() {
    const [steps, spans, events] = [[], [], []];
    function note(step, { metadata: { level, target, name }, parent }) {
      const place = parent ? ` in ${parent.metadata.name}` : "";
      steps.push(
        `${clock.now() - START} ${clock.monotonic()} ${step} ${levelName(level)} ${target} ${name}${place}`,
      );
    }
    const replay = replayer(
      registry({ onError: (error) => steps.push(String(error)) }).with({
        needs: { resumptions: true },
        onNewSpan: (span) => spans.push(span) && note("new", span),
        onEvent: (event) => events.push(event) && note(event.message, event),
        onRecord: (span) => note("record", span),
        onFollowsFrom: (span, other) => note(`follows ${other.metadata.name}`, span),
        onEnter: (span, _, resumed) => note(resumed ? "resume" : "enter", span),
        onExit: (span, _, resumed) => note(resumed ? "suspend" : "exit", span),
        onClose: (span) => note("close", span),
      }),
    );
    for await (const record of decode(createReadStream(file))) replay(record);
    return { steps, spans, events };
  }

  test("has its steps, at their times", async () => {
    expect((await open()).steps).toEqual([
      "0 100.5 new info shop::orders session",
      "1 101.5 new info shop::orders checkout in session",
      "2 102.5 enter info shop::orders checkout in session",
      "2 102.5 values debug shop::orders sample in checkout",
      "2 102.5 exit info shop::orders checkout in session",
      "3 103.5 resume info shop::orders checkout in session",
      "4 104.5 record info shop::orders checkout in session",
      "5 105.5 suspend info shop::orders checkout in session",
      "6 106.5 close info shop::orders checkout in session",
      "7 107.5 failed error shop::orders event in session",
      "8 108.5 new warn shop::queue retry",
      "9 109.5 follows checkout warn shop::queue retry",
      "10 110.5 close warn shop::queue retry",
      "11 111.5 close info shop::orders session",
    ]);
  });

  test("has a value of every type", async () => {
    const { events, spans } = await open();
    const { symbol, ...values } = events[0].fields;
    expect(symbol.description).toBe("tag");
    expect(values).toStrictEqual({
      text: "héllo 😀\n",
      half: "\ud800",
      yes: true,
      none: null,
      count: -3,
      ratio: 0.25,
      floats: [Number.NaN, Infinity, -Infinity, -0],
      big: -(2n ** 64n),
      date: new Date("2026-01-31T00:00:00Z"),
      never: new Date(Number.NaN),
      bytes: new Uint8Array([0, 255]),
      set: new Set([1]),
      map: new Map([[1n, { deep: [undefined] }]]),
      query: { $gt: 1 },
      shown: display("as is"),
    });
    expect(spans[1].fields).toEqual({ user: 42, total: 9.5 });
    expect(spans[1].location).toEqual({ file: "orders.ts", line: 7, column: 3 });
  });

  test("has an error with its stack, cause and span trace", async () => {
    const { events, spans } = await open();
    const { error, cause } = events[1].fields;
    expect(error).toBeInstanceOf(TypeError);
    expect(error.stack).toBe("TypeError: declined\n    at charge (orders.ts:9:5)");
    expect(error.cause).toBe(cause);
    expect(cause).toMatchObject({ message: "timeout", code: "ETIMEDOUT" });
    expect(spanTrace(error).map((span) => span.metadata.name)).toEqual(["session", "checkout"]);
    expect(spans[1].failure.error.message).toBe("declined");
  });

  test("is still what its records are written as", async () => {
    expect(encode(await collect(decode(createReadStream(file))))).toEqual(readFileSync(file));
  });
});
