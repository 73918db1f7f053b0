import { runInTrace } from "@trace/core/ids";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { failure, log, parsed, print, records } from "../../fixtures/print.ts";
import { json } from "../../index.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const traceparent = `00-${TRACE}-00f067aa0ba902b7-01`;
const TIME = expect.stringMatching(/^\d{4}-.*Z$/);
const SPAN_ID = expect.stringMatching(/^[\da-f]{16}$/);
const STACK = "Error: declined\n    at f (a.ts:1:1)\nCaused by: Error: closed\n    at f (a.ts:1:1)";
const COMMON = { message: "failed", requestId: "r1", traceparent, "otel.kind": "server" };
const CAUSE = expect.objectContaining({ message: "closed" });

function failedRequest(format) {
  const error = failure("declined", { cause: failure("closed") }, { code: "E" });
  const request = { requestId: "r1", traceparent, "otel.kind": "server" };
  return parsed(format, () =>
    log.inSpan("request", request, () => log.warn("failed", { status: 402, error })),
  )[0];
}

afterEach(() => vi.unstubAllEnvs());

test("gcp has the keys that Cloud Logging and Error Reporting read", () => {
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", "shop");
  expect(failedRequest("gcp")).toEqual({
    ...COMMON,
    time: TIME,
    severity: "WARNING",
    target: "app",
    status: 402,
    stack_trace: STACK,
    error: { name: "Error", message: "declined", code: "E", cause: CAUSE },
    "logging.googleapis.com/trace": `projects/shop/traces/${TRACE}`,
    "logging.googleapis.com/spanId": SPAN_ID,
    "logging.googleapis.com/trace_sampled": true,
  });
});

test("aws has the keys of Lambda's own JSON lines", () => {
  expect(failedRequest("aws")).toMatchObject({
    ...COMMON,
    timestamp: TIME,
    level: "WARN",
    errorType: "Error",
    errorMessage: "declined",
    stackTrace: STACK.split("\n"),
    error: { code: "E" },
    traceId: TRACE,
  });
});

test("datadog keeps status for the level, so an HTTP status is not taken for one", () => {
  expect(failedRequest("datadog")).toEqual({
    ...COMMON,
    timestamp: TIME,
    status: "warn",
    _status: 402,
    "logger.name": "app",
    error: { kind: "Error", message: "declined", stack: STACK, code: "E", cause: CAUSE },
    trace_id: TRACE,
    span_id: SPAN_ID,
  });
});

test("ecs has the required keys, and no text where the schema has an object", () => {
  expect(failedRequest("ecs")).toEqual({
    ...COMMON,
    "@timestamp": TIME,
    "log.level": "warn",
    "log.logger": "app",
    "ecs.version": "8.11.0",
    status: 402,
    error: { type: "Error", message: "declined", stack_trace: STACK, code: "E", cause: CAUSE },
    "trace.id": TRACE,
    "span.id": SPAN_ID,
  });
  expect(parsed("ecs", () => log.info("a", { url: "/b", error: "c" }))[0]).toMatchObject({
    "url.full": "/b",
    _error: "c",
  });
});

test("datadog renames each field that Datadog would take for the line's own, but not a constant", () => {
  const names = "host hostname syslog.hostname service source eventTime msg log level dd.trace_id".split(" ");
  const format = json({ preset: "datadog", time: false, target: false, fields: { service: "shop" } });
  const fields = { ...Object.fromEntries(names.map((name) => [name, 1])), timestamp: 2, _timestamp: 3 };
  expect(parsed(format, () => log.inSpan("s", fields, () => log.info("m")))).toEqual([
    {
      status: "info",
      service: "shop",
      message: "m",
      ...Object.fromEntries(names.map((name) => [`_${name}`, 1])),
      __timestamp: 2,
      ___timestamp: 3,
    },
  ]);
});

test.each([
  ["datadog", "kind"],
  ["ecs", "type"],
])("%s keeps an error's own %s beside its class", (preset, key) => {
  const [line] = parsed(preset, () => log.error("a", failure("b", {}, { [key]: "own" })));
  expect(line.error).toMatchObject({ [key]: "Error", [`_${key}`]: "own" });
});

test("a stack that lacks its error's message, as Sequelize's do, gets it as its first line", () => {
  const error = Object.assign(new TypeError("taken"), { stack: "Error\n    at run (query.js:1:2)" });
  expect(parsed("gcp", () => log.error("a", { error }))[0].stack_trace).toBe(
    "TypeError: taken\n    at run (query.js:1:2)",
  );
});

test("pino names an error's class in type", () => {
  class CardDeclined extends Error {}
  expect(parsed("pino", () => log.error("a", { err: new CardDeclined("b") }))[0].err).toMatchObject({
    type: "CardDeclined",
    message: "b",
  });
});

test.each([
  ["pino", "level", 60, 50],
  ["gcp", "severity", "CRITICAL", "ERROR"],
  ["aws", "level", "FATAL", "ERROR"],
  ["datadog", "status", "critical", "error"],
  ["ecs", "log.level", "fatal", "error"],
  ["json", "level", "ERROR", "ERROR"],
])("in %s, an error with fatal: true has the highest level", (format, key, ...levels) => {
  const lines = parsed(format, () => [true, false].map((fatal) => log.error("a", { fatal })));
  expect(lines.map((line) => line[key])).toEqual(levels);
});

test("a line has its request's trace id even if the filter has disabled the span", () => {
  const lines = parsed("datadog", () => [runInTrace({ traceparent }, () => log.warn("in")), log.warn("out")]);
  expect(lines.map((line) => line.trace_id)).toEqual([TRACE, undefined]);
});

test("under any preset and names no key is written twice, and no field is lost", () => {
  const names = fc.constantFrom(
    ..."error _error err status url url.full stack_trace errorType trace_id span.id time message timestamp _timestamp source _source user _user".split(
      " ",
    ),
  );
  const fields = fc.dictionary(
    names,
    fc.oneof(
      fc.uuid(),
      fc.uuid().map((id) => failure(id)),
    ),
    { maxKeys: 5 },
  );
  fc.assert(
    fc.property(
      fc.constantFrom("pino", "gcp", "aws", "datadog", "ecs"),
      fields,
      fields,
      (preset, outer, own) => {
        const [line] = records(json({ preset }), () =>
          log.inSpan("s", { ...outer, "otel.kind": "server" }, () => log.error("m", own)),
        );
        expect(`${JSON.stringify(JSON.parse(line))}\n`).toBe(line);
        for (const value of Object.values(own)) expect(line).toContain(value.message ?? value);
      },
    ),
  );
});

test("systemd has a priority before each line, and no time", () => {
  const text = print("systemd", () => [log.debug("a\n<0>b"), log.error("c", failure("d"))], { ansi: true });
  expect(text).toBe(
    '<7>app: a\\n<0>b\n<3>app: c error="Error: d"\n<3>    error: Error: d\n<3>      at f (a.ts:1:1)\n',
  );
});
