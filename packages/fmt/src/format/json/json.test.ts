import { clock } from "@trace/core";
import { runInTrace } from "@trace/core/ids";
import fc from "fast-check";
import { expect, test } from "vitest";
import { log, parsed, print } from "../../fixtures/print.ts";
import { json } from "../../index.ts";

const FLAT = { time: false, flatten: true, spanFields: true, currentSpan: false, spanList: false };

test("the line has this form, which stored logs rely on", () => {
  const program = () =>
    clock.at({ wall: Date.UTC(2026, 0, 31, 9, 30, 0, 7), monotonic: 0 }, () =>
      log.inSpan("a", { id: 1 }, () => log.inSpan("b", () => log.warn("m", { n: 2, unset: undefined }))),
    );
  expect(print(json(), program)).toBe(
    '{"timestamp":"2026-01-31T09:30:00.007Z","level":"WARN","fields":{"message":"m","n":2},"target":"app",' +
      '"span":{"name":"b"},"spans":[{"id":1,"name":"a"},{"name":"b"}]}\n',
  );
});

test("traceId is added to the lines of a request, with or without its span, and nothing else changes", () => {
  const traceId = "a1".repeat(16);
  const request = { "otel.kind": "server", traceparent: `00-${traceId}-${"b2".repeat(8)}-01` };
  const program = () => {
    log.inSpan("request", request, () => log.inSpan("inner", () => log.info("m", { traceId: "mine" })));
    runInTrace(request, () => log.info("m"));
    log.inSpan("other", () => log.info("m"));
  };
  const lines = (options) => parsed(json({ time: false, ...options }), program);
  expect(lines({ traceId: true }).map((line) => line.traceId)).toEqual([traceId, traceId, undefined]);
  expect(print(json({ time: false, traceId: true }), program).replaceAll(`,"traceId":"${traceId}"`, "")).toBe(
    print(json({ time: false }), program),
  );
  expect(lines({ traceId: true, flatten: true })[0]).toMatchObject({ traceId, _traceId: "mine" });
  expect(lines({ traceId: true, preset: "aws" })[0]).toMatchObject({ traceId });
});

test("flattened, the innermost value wins, the real level stays, and the user's is not lost", () => {
  const program = () =>
    log.inSpan("a", { id: 1, user: "outer" }, () =>
      log.inSpan("b", { id: 2 }, () => {
        log.info("m", { id: undefined });
        log.info("m", { id: 3, level: "mine" });
        log.info("m", { id: 4 });
        log.info("m");
      }),
    );
  expect(print(json({ ...FLAT, target: false }), program).split("\n")).toEqual([
    '{"level":"INFO","message":"m","user":"outer","id":2}',
    '{"level":"INFO","message":"m","id":3,"_level":"mine","user":"outer"}',
    '{"level":"INFO","message":"m","id":4,"user":"outer"}',
    '{"level":"INFO","message":"m","user":"outer","id":2}',
    "",
  ]);
});

test("under any options and names no key is written twice, and no field of the event is lost", () => {
  const name = fc.constantFrom(
    "level",
    "_level",
    "__level",
    "message",
    "name",
    "_name",
    "span",
    "spans",
    "fields",
    "target",
    "timestamp",
    "service",
    "id",
    "__proto__",
  );
  const names = fc.uniqueArray(name);
  const flags = ["time", "level", "target", "flatten", "currentSpan", "spanList", "spanFields"];
  const options = fc.record(Object.fromEntries(flags.map((flag) => [flag, fc.boolean()])));
  fc.assert(
    fc.property(options, names, names, fc.array(names, { maxLength: 4 }), (given, outer, inner, events) => {
      const fields = (all, from) => Object.fromEntries(all.map((one) => [one, `${from}:${one}`]));
      const program = () =>
        log.inSpan("a", fields(outer, "a"), () =>
          log.inSpan("b", fields(inner, "b"), () => events.map((all) => log.info("m", fields(all, "event")))),
        );
      const lines = print(json({ ...given, fields: { service: "shop" } }), program).split("\n");
      for (const [index, all] of events.entries()) {
        // Parsing drops a repeated key, so only a line without one can be written back the same.
        expect(JSON.stringify(JSON.parse(lines[index]))).toBe(lines[index]);
        for (const one of all) expect(lines[index]).toContain(`"event:${one}"`);
      }
    }),
    { numRuns: 1000 },
  );
});

test("what is cached follows a new message, a new millisecond and a record on an ancestor", () => {
  const lines = parsed(json({ ...FLAT, time: "epoch", level: false, target: false }), () =>
    log.inSpan("a", { n: 0 }, (span) =>
      log.inSpan("b", () => {
        for (const [step, message] of ["x", "x", "x", "y", "x", "x"].entries()) {
          if (step === 4) span.record({ n: 1 });
          clock.at({ wall: step >> 1, monotonic: 0 }, () => log.info(message));
        }
      }),
    ),
  );
  expect(lines.map((line) => Object.values(line).join(""))).toEqual([
    "0x0",
    "0x0",
    "1x0",
    "1y0",
    "2x1",
    "2x1",
  ]);
});

test("keys can be renamed, and constants and ids added", () => {
  const format = json({
    time: false,
    pid: true,
    threadId: true,
    keys: { level: "severity", message: "msg", fields: "data" },
    fields: { service: "shop" },
  });
  expect(parsed(format, () => log.info("m", { msg: 1 }))).toEqual([
    {
      severity: "INFO",
      pid: process.pid,
      threadId: 0,
      service: "shop",
      data: { msg: "m", _msg: 1 },
      target: "app",
    },
  ]);
});

test.each([
  [{ keys: { msg: "m" } }, 'json: keys: unknown option "msg"'],
  [{ keys: { target: "level" } }, 'the key "level" is used twice'],
  [{ fields: { timestamp: 1 } }, 'the key "timestamp" is used twice'],
  [{ preset: "bunyan" }, 'preset is "bunyan"; use pino'],
  [{ time: "iso" }, 'unknown time "iso"'],
])("%j is refused", (options, message) => {
  expect(() => json(options)).toThrow(message);
});

test("a long-lived span's lines follow each record, however many came before", () => {
  const lines = parsed(json({ time: false, currentSpan: false }), () =>
    log.inSpan("outer", { round: 0, late: undefined }, (outer) =>
      log.inSpan("inner", () => {
        for (let round = 1; round <= 8; round++) {
          for (let n = 0; n < 70; n++) log.info("m");
          outer.record({ round, [`key${round % 6}`]: true });
        }
      }),
    ),
  );
  const fieldsIn = (round) => Array.from({ length: round }, (_, n) => [`key${(n + 1) % 6}`, true]);
  expect(lines.map(({ spans }) => spans)).toEqual(
    Array.from({ length: 8 * 70 }, (_, line) => {
      const round = Math.floor(line / 70);
      return [{ round, ...Object.fromEntries(fieldsIn(round)), name: "outer" }, { name: "inner" }];
    }),
  );
});
