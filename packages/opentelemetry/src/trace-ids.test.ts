import { clock, tracer } from "@trace/core";
import { fmtLayer, full, json } from "@trace/fmt";
import { expect, test } from "vitest";
import { inForeignSpan, install, startSdk } from "./fixtures/sdk.ts";
import { otelLayer, withTraceIds } from "./index.ts";

const log = tracer("shop");
const idsOf = (span) => ({ trace_id: span.spanContext().traceId, span_id: span.spanContext().spanId });

function jsonLayer(options, idOptions) {
  const lines = [];
  const writer = (line) => lines.push(JSON.parse(line));
  return [lines, fmtLayer({ format: withTraceIds(json(), idOptions), writer, ...options })];
}

test.each(["before", "after"])("every line of a span has its ids, with fmtLayer %s otelLayer", (order) => {
  const sdk = startSdk();
  const [lines, fmt] = jsonLayer({ spanEvents: ["new", "close"] });
  install(order === "before" ? [fmt, otelLayer()] : [otelLayer(), fmt]);
  log.inSpan("work", () => log.info("inside"));
  log.info("outside");
  const ids = idsOf(sdk.span("work"));
  expect(lines.map(({ fields }) => fields)).toEqual([
    { message: "new", ...ids },
    { message: "inside", ...ids },
    expect.objectContaining({ message: "close", ...ids }),
    { message: "outside" },
  ]);
});

test("a line has the ids of a span that its layer's filter hides", () => {
  const sdk = startSdk();
  const [lines, fmt] = jsonLayer();
  install([fmt.withFilter("warn"), otelLayer()]);
  log.inSpan("work", () => log.warn("m"));
  expect(lines[0].fields).toMatchObject(idsOf(sdk.span("work")));
});

test("a text line has the ids of a library's span, with no otelLayer at all", async () => {
  const sdk = startSdk();
  const lines = [];
  install(fmtLayer({ format: withTraceIds(full({ time: false })), writer: (line) => lines.push(line) }));
  await inForeignSpan("query", () => log.info("row", { n: 1 }));
  const { trace_id, span_id } = idsOf(sdk.span("query"));
  expect(lines).toEqual([` INFO shop: row n=1 trace_id="${trace_id}" span_id="${span_id}"\n`]);
});

test("the fields can be renamed, and the event's time and own fields are kept", () => {
  const sdk = startSdk();
  const [lines, fmt] = jsonLayer({}, { fields: ({ traceId, spanId }) => ({ trace: traceId, id: spanId }) });
  install([fmt, otelLayer()]);
  log.inSpan("work", () => clock.at({ wall: 0, monotonic: 0 }, () => log.info("m", { id: "mine" })));
  expect(lines[0].timestamp).toBe("1970-01-01T00:00:00.000Z");
  expect(lines[0].fields).toEqual({ message: "m", id: "mine", trace: idsOf(sdk.span("work")).trace_id });
});

test("a format's name is refused, with the mend", () => {
  expect(() => withTraceIds("json")).toThrow("give one such as json()");
});
