import { setImmediate as turn } from "node:timers/promises";
import { context, propagation, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { detached, tracer } from "@trace/core";
import { layer } from "@trace/subscriber";
import { expect, test } from "vitest";
import { inForeignSpan, install, startSdk } from "./fixtures/sdk.ts";
import { otelLayer } from "./index.ts";

const log = tracer("shop");
const withHiddenDebug = () => [otelLayer().withFilter("info"), layer({ onEvent() {} })];

test("spans of both kinds nest in each other across awaits, in many interleaved requests", async () => {
  const sdk = startSdk();
  install();
  const steps = [inForeignSpan, log.inSpan.bind(log)];
  const expected = {};
  // The bits of a request's number choose who opens each of its six spans.
  async function descend(request, depth, parent) {
    if (depth === 6) return;
    const name = `${request}/${depth}`;
    expected[name] = parent;
    await steps[(request >> depth) & 1](name, async () => {
      await turn();
      await descend(request, depth + 1, name);
    });
  }
  await Promise.all(Array.from({ length: 64 }, (_, request) => descend(request, 0, undefined)));
  expect(sdk.parents()).toStrictEqual(expected);
  expect(new Set(sdk.spans().map((span) => span.spanContext().traceId)).size).toBe(64);
});

test("a span does not leak into its caller, before or after its first await", async () => {
  startSdk();
  install();
  const running = log.inSpan("work", () => turn());
  expect(trace.getActiveSpan()).toBeUndefined();
  await running;
  expect(trace.getActiveSpan()).toBeUndefined();
});

test("a library can set attributes on the active span", () => {
  const sdk = startSdk();
  install();
  log.inSpan("work", () => trace.getActiveSpan().setAttribute("from", "library"));
  expect(sdk.span("work").attributes).toEqual({ from: "library" });
});

test("a bound callback takes its span along", async () => {
  const sdk = startSdk();
  install();
  const callback = log.inSpan("a", (span) => span.bind(() => inForeignSpan("query")));
  await log.inSpan("b", callback);
  expect(sdk.parents().query).toBe("a");
});

test("an explicit parent beats the active span, and null and detached start new traces", async () => {
  const sdk = startSdk();
  install();
  const other = log.inSpan("other", (span) => span);
  await log.inSpan("work", () =>
    inForeignSpan("query", async () => {
      log.span("chosen", {}, { parent: other }).end();
      log.span("orphan", {}, { parent: null }).end();
      detached(() => log.span("loop").end());
      await detached(() => inForeignSpan("poll"));
    }),
  );
  expect(sdk.parents()).toEqual({ query: "work", chosen: "other" });
  expect(sdk.spans()).toHaveLength(7);
});

test("a span that the filter hides is passed over, by spans of both kinds", async () => {
  const sdk = startSdk();
  install(withHiddenDebug());
  const hidden = (fn) => log.inSpan("hidden", {}, { level: "debug" }, fn);
  let callback;
  await log.inSpan("work", async () => {
    callback = hidden((span) => span.bind(() => inForeignSpan("bound")));
    hidden(() => log.span("child").end());
    await inForeignSpan("query", () => hidden(() => log.inSpan("row", () => {})));
  });
  await callback();
  expect(sdk.parents()).toEqual({ child: "work", query: "work", row: "query", bound: "work" });
});

test("a hidden root span still cuts its children off from the span around it", () => {
  const sdk = startSdk();
  install(withHiddenDebug());
  log.inSpan("work", () =>
    log.inSpan("hidden", {}, { level: "debug", parent: null }, () => log.span("child").end()),
  );
  expect(sdk.span("child").parentSpanContext).toBeUndefined();
});

test("a context that a library extracted gives the parent, and its baggage stays", () => {
  const sdk = startSdk();
  install();
  const headers = { traceparent: `00-${"ab".repeat(16)}-${"cd".repeat(8)}-01`, baggage: "tenant=7" };
  const tenant = log.inSpan("poll", () =>
    context.with(propagation.extract(ROOT_CONTEXT, headers), () =>
      log.inSpan("message", () => propagation.getActiveBaggage().getEntry("tenant").value),
    ),
  );
  expect([sdk.parents().message, tenant]).toEqual(["cd".repeat(8), "7"]);
});

test("our own spans nest with no context manager", async () => {
  const sdk = startSdk({ register: false });
  install(otelLayer(sdk.providers));
  await log.inSpan("outer", async () => {
    await turn();
    log.span("inner").end();
  });
  expect(sdk.parents()).toEqual({ inner: "outer" });
});
