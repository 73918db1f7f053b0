import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, log, records } from "../../fixtures/print.ts";
import { json } from "../../index.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const REQUEST = { requestId: "r1", traceparent: `00-${TRACE}-00f067aa0ba902b7-01`, "otel.kind": "server" };
const LIMIT = 250_000;

const bytesOf = (text) => new TextEncoder().encode(text).length;
const many = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, value]));

function lineOf(format, fields, { message = "failed", span, error = failure("declined") } = {}) {
  const work = () => log.error(message, { before: 1, ...fields, error, after: 2 });
  return records(format, () => log.inSpan("request", { ...span, ...REQUEST }, work))[0];
}

const LARGE = {
  "one string": [{ body: "x".repeat(600_000) }],
  "text of several bytes a character": [{ body: "😀\u0001".repeat(70_000) }],
  "many strings": [many(600, "x".repeat(1000))],
  "too many fields to keep": [many(990, "é".repeat(250))],
  "nested lists": [{ rows: Array(900).fill(many(50, "0123456789")) }],
  "more than the encoder's own limit": [many(6, "x".repeat(1_000_000))],
  "a span's field": [{}, { span: { body: "x".repeat(600_000) } }],
  "the message": [{}, { message: `failed${"x".repeat(600_000)}` }],
  "an error's property": [{}, { error: failure("declined", {}, { rows: Array(900).fill("x".repeat(900)) }) }],
};

describe.each([
  ["gcp", { severity: "ERROR", "logging.googleapis.com/trace": TRACE }],
  ["aws", { level: "ERROR", traceId: TRACE }],
  ["datadog", { status: "error", trace_id: TRACE }],
])("%s", (preset, own) => {
  test.for(Object.keys(LARGE))(
    "a line that is too long from %s is truncated, and keeps what matters",
    (name) => {
      const line = lineOf(preset, ...LARGE[name]);
      expect(bytesOf(line)).toBeLessThanOrEqual(LIMIT);
      expect(bytesOf(line)).toBeGreaterThan(LIMIT / 4);
      expect([/…\[\d+ more|"…":"\[\d+ more keys/.test(line), line.includes("at f (a.ts:1:1)")]).toEqual([
        true,
        true,
      ]);
      expect(JSON.parse(line)).toMatchObject({
        ...own,
        message: expect.stringMatching(/^failed/),
        error: { message: "declined" },
        requestId: "r1",
        before: 1,
        after: 2,
      });
    },
  );
});

test("a line that just fits is whole, and one byte more is truncated", () => {
  const room = LIMIT - bytesOf(lineOf("gcp", { body: "" }));
  const lines = [room, room + 1].map((length) => lineOf("gcp", { body: "x".repeat(length) }));
  expect(lines.map((line) => line.includes("…"))).toEqual([false, true]);
});

test("a greater maxBytes raises the limit, and the other presets have none", () => {
  const formats = [json({ preset: "aws", limits: { maxBytes: 1_000_000 } }), "ecs", "pino"];
  const lengths = formats.map((format) => JSON.parse(lineOf(format, ...LARGE["one string"])).body.length);
  expect(lengths).toEqual([600_000, 600_000, 600_000]);
});

test("whatever is large, the line fits and has no key twice", () => {
  const text = fc
    .tuple(fc.constantFrom("x", "\0", "é", "😀"), fc.nat(150_000))
    .map(([one, n]) => one.repeat(n));
  const value = fc.oneof(text, fc.array(text, { maxLength: 3 }), fc.dictionary(text, text, { maxKeys: 2 }));
  const fields = fc.dictionary(fc.constantFrom("a", "…", "_…", "message", "__proto__"), value);
  fc.assert(
    fc.property(fields, text, (fields, message) => {
      const line = lineOf("gcp", fields, { message, error: failure(message) });
      const { severity, error, stack_trace, ...rest } = JSON.parse(line);
      expect([bytesOf(line) <= LIMIT, severity, error.name, typeof stack_trace]).toEqual([
        true,
        "ERROR",
        "Error",
        "string",
      ]);
      expect(JSON.stringify({ severity, error, stack_trace, ...rest })).toHaveLength(line.length - 1);
    }),
    { numRuns: 25 },
  );
});
