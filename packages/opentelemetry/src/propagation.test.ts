import { context, propagation, trace } from "@opentelemetry/api";
import { tracer } from "@trace/core";
import { expect, test } from "vitest";
import { inForeignSpan, install, startSdk } from "./fixtures/sdk.ts";
import { otelContext, otelLayer, traceHeaders } from "./index.ts";

const log = tracer("shop");
const headerOf = (span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`;

test.each([true, false])("the headers name the current span (SDK registered: %s)", (register) => {
  const sdk = startSdk({ register });
  install(otelLayer(sdk.providers));
  expect(traceHeaders()).toEqual({});
  expect(log.inSpan("work", () => traceHeaders())).toEqual({ traceparent: headerOf(sdk.span("work")) });
});

test("the headers name a library's span, and carry baggage", async () => {
  const sdk = startSdk();
  install();
  const tagged = propagation.setBaggage(
    context.active(),
    propagation.createBaggage({ tenant: { value: "7" } }),
  );
  const headers = await context.with(tagged, () =>
    log.inSpan("work", () => inForeignSpan("send", () => traceHeaders())),
  );
  expect(headers).toEqual({ traceparent: headerOf(sdk.span("send")), baggage: "tenant=7" });
});

test("a span that is not current can be asked for its context and headers", () => {
  const sdk = startSdk();
  install();
  const span = log.inSpan("work", (open) => open);
  expect(trace.getSpanContext(otelContext(span))).toEqual(sdk.span("work").spanContext());
  expect(traceHeaders(span)).toEqual({ traceparent: headerOf(sdk.span("work")) });
});
