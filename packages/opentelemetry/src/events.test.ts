import { SeverityNumber } from "@opentelemetry/api-logs";
import { clock, tracer } from "@trace/core";
import { flightRecorder } from "@trace/subscriber";
import { expect, test } from "vitest";
import { inForeignSpan, install, startSdk } from "./fixtures/sdk.ts";
import { otelLayer } from "./index.ts";

const log = tracer("shop");

test("an event is a span event and a log record of that span", () => {
  const sdk = startSdk();
  install();
  log.inSpan("work", () => log.warn("low stock", { item: { id: 3 }, level: "shelf" }, { name: "stock.low" }));
  const span = sdk.span("work");
  expect(span.events.map(({ name, attributes }) => [name, attributes])).toEqual([
    ["low stock", { level: "WARN", target: "shop", "item.id": 3, _level: "shelf" }],
  ]);
  const [record] = sdk.records();
  expect([record.body, record.eventName, record.severityText]).toEqual(["low stock", "stock.low", "WARN"]);
  expect(record.attributes).toEqual({ "item.id": 3, level: "shelf" });
  expect(record.spanContext).toEqual(span.spanContext());
  expect(record.instrumentationScope.name).toBe("shop");
});

test("each level has its severity, also outside every span", () => {
  const sdk = startSdk();
  install();
  const levels = ["error", "warn", "info", "debug", "trace"];
  for (const level of levels) log.event(level, "m");
  expect(sdk.records().map((record) => record.severityNumber)).toEqual(
    levels.map((level) => SeverityNumber[level.toUpperCase()]),
  );
});

test.each([
  ["error", Object.assign(new RangeError("too many"), { code: "E_MANY" })],
  ["err", { type: "RangeError", message: "too many", stack: "RangeError: too many", code: "E_MANY" }],
])("the field %s becomes an exception, and its stack is sent once", (name, error) => {
  const sdk = startSdk();
  install();
  log.warn("failed", { [name]: error });
  const { attributes } = sdk.records()[0];
  expect(attributes).toMatchObject({
    "exception.type": "RangeError",
    "exception.message": "too many",
    "exception.stacktrace": error.stack,
    [`${name}.code`]: "E_MANY",
  });
  expect(attributes[`${name}.stack`]).toBeUndefined();
});

test("an event inside a library's span belongs to that span", async () => {
  const sdk = startSdk();
  install();
  await log.inSpan("work", () => inForeignSpan("query", () => log.info("row")));
  expect([sdk.span("query").events.length, sdk.span("work").events.length]).toEqual([1, 0]);
  expect(sdk.records()[0].spanContext).toEqual(sdk.span("query").spanContext());
});

test("an event that outlives its span is still a log record of it", () => {
  const sdk = startSdk();
  install();
  log.inSpan("work", (span) => span.bind(() => log.info("late")))();
  expect(sdk.records()[0].spanContext).toEqual(sdk.span("work").spanContext());
});

test("an event that was held back keeps its time and its span", () => {
  const sdk = startSdk();
  install(flightRecorder(otelLayer()));
  log.inSpan("outer", () => {
    log.inSpan("inner", () => clock.at({ wall: 1.7e12, monotonic: 0 }, () => log.debug("held")));
    log.error("failed");
  });
  expect(sdk.records()[0].hrTime).toEqual([1.7e9, 0]);
  expect(sdk.records()[0].spanContext).toEqual(sdk.span("inner").spanContext());
});

test.each([
  [{ spanEvents: false }, 0, 1],
  [{ logRecords: false }, 1, 0],
])("%j leaves %d span events and %d log records", (options, events, records) => {
  const sdk = startSdk();
  install(otelLayer(options));
  log.inSpan("work", () => log.info("m"));
  expect([sdk.span("work").events.length, sdk.records().length]).toEqual([events, records]);
});
