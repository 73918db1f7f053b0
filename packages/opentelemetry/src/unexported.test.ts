import { context, propagation } from "@opentelemetry/api";
import { AlwaysOffSampler } from "@opentelemetry/sdk-trace-node";
import { currentSpan, detached, tracer } from "@trace/core";
import { captureContext, joinTrace, runInTrace, startCall, traceIds, withIncoming } from "@trace/core/ids";
import { registry } from "@trace/subscriber";
import { describe, expect, test } from "vitest";
import { inForeignSpan, install, startSdk } from "./fixtures/sdk.ts";
import { otelLayer } from "./index.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const CALLER = "00f067aa0ba902b7";
const SENT = { traceparent: `00-${TRACE}-${CALLER}-03`, tracestate: "a=1", baggage: "tenant=7" };
const log = tracer("shop");

/** Handles a message as an instrumentation does. */
function consume(headers, fn) {
  const fields = {
    "otel.kind": "consumer",
    traceparent: headers.traceparent,
    tracestate: headers.tracestate,
  };
  const incoming = { header: (name) => headers[name], scheme: () => "amqp", isHosted: false };
  const span = withIncoming(incoming, () => log.span("job", fields, { parent: null }));
  joinTrace(span, fields, incoming);
  return span.enabled ? span.run(fn) : runInTrace(fields, () => detached(fn));
}

const call = () => startCall(log.span("send", { "otel.kind": "producer" })).headers;
const tenant = () => propagation.getBaggage(context.active())?.getEntry("tenant")?.value;

describe.each([
  ["exported", () => otelLayer()],
  ["disabled", () => otelLayer().withFilter("warn")],
  ["enabled for another layer only", () => [otelLayer().withFilter("warn"), { onNewSpan() {} }]],
])("in a job whose span is %s", (_, layers) => {
  test("each call sends the trace, its flags, state and baggage, under an id of its own", () => {
    startSdk();
    install(layers());
    const sent = consume(SENT, () => [call(), call()]);
    const traceparent = expect.stringMatching(`^00-${TRACE}-(?!${CALLER})\\w{16}-03$`);
    expect(sent).toEqual(new Array(2).fill({ ...SENT, traceparent }));
    expect(sent[0]).not.toEqual(sent[1]);
  });

  test("the sampler decides, for a new trace and for the caller's", () => {
    startSdk({ sampler: new AlwaysOffSampler() });
    install(layers());
    expect([{}, SENT].map((headers) => consume(headers, call).traceparent.slice(-2))).toEqual(["00", "02"]);
    expect(call().traceparent).toMatch(/-00$/);
  });

  test("its lines, log records, calls and libraries' spans are in one trace", async () => {
    const sdk = startSdk();
    install(layers());
    const traces = await consume({}, async () => {
      await inForeignSpan("library");
      log.warn("late");
      return [traceIds(currentSpan()).traceId, call().traceparent.split("-")[1]];
    });
    traces.push(sdk.span("library").spanContext().traceId, sdk.records()[0].spanContext.traceId);
    expect(traces).toEqual(new Array(4).fill(traces[0]));
  });

  test("a callback that another job runs has the baggage of its own, or none", () => {
    startSdk();
    install(layers());
    const [inFirst, outside] = [consume(SENT, captureContext), captureContext()];
    const seen = consume({ baggage: "tenant=8" }, () => [inFirst(tenant), outside(tenant), tenant()]);
    expect(seen).toEqual(["7", undefined, "8"]);
  });
});

test("nothing is exported for a disabled job or call, and a span inside goes to the caller's", () => {
  const sdk = startSdk();
  install(otelLayer().withFilter("warn,db=info"));
  consume(SENT, () => tracer("db").inSpan("load", call));
  expect(sdk.parents()).toEqual({ load: CALLER });
});

test("a call that the filter hides names the exported span around it", () => {
  const sdk = startSdk();
  install(otelLayer().withFilter("warn,db=info"));
  const { traceparent } = tracer("db").inSpan("load", call);
  expect(traceparent).toContain(sdk.span("load").spanContext().spanId);
});

test("the calls under a root span that the layer does not see share a trace", () => {
  startSdk();
  install([otelLayer().withFilter("warn"), { onNewSpan() {} }]);
  const [first, second] = log
    .inSpan("nightly", () => [call(), call()])
    .map((one) => one.traceparent.split("-"));
  expect([first[1] === second[1], first[2] === second[2]]).toEqual([true, false]);
});

test("a sampler that throws is reported, and the trace goes on", () => {
  startSdk({ sampler: { shouldSample: () => JSON.parse("{") } });
  const errors = [];
  registry({ onError: (error) => errors.push(error.name) })
    .with(otelLayer().withFilter("warn"))
    .init();
  expect(consume(SENT, call).traceparent).toContain(TRACE);
  expect(errors).toContain("SyntaxError");
});

test("the SDK stops deciding once its layer is replaced", () => {
  startSdk({ sampler: new AlwaysOffSampler() });
  install();
  registry().init();
  expect(call().traceparent).toMatch(/-01$/);
});
