import { expect, test } from "vitest";
import { jsonLines } from "../support/process.ts";
import { attribute, collector } from "./support/collector.ts";
import { runNode } from "./support/project.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const REGISTER = ["--import", "@trace/auto/register"];

/** `/outer` calls `/inner`, whose headers go to stderr. */
const service = (headers, { setUp = "", call = "fetch", wrap = "" } = {}) => `
  import { once } from "node:events";
  import { createServer, get } from "node:http";
  ${setUp}
  const call = ${call};
  const server = createServer(${wrap}(async (req, res) => {
    if (req.url === "/outer") await call(origin + "/inner");
    else console.error(JSON.stringify(req.headersDistinct));
    res.end();
  }));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = "http://127.0.0.1:" + server.address().port;
  (await once(get(origin + "/outer", { headers: ${JSON.stringify(headers)} }), "response"))[0].resume();
  server.close().closeAllConnections();`;

test("with an endpoint set, the flag exports spans and logs before the process ends, under the ids in its lines", async () => {
  const { env, sent, spans } = await collector();
  const { stdout, stderr, code } = await runNode(service({}), {
    flags: REGISTER,
    env: { ...env, TRACE_FORMAT: "datadog" },
  });
  const [outer, inner] = ["/outer", "/inner"].map((path) =>
    spans().find((span) => attribute(span, "url.path") === path),
  );
  const call = spans().find(({ spanId }) => spanId === inner.parentSpanId);

  expect([code, spans().length, call.parentSpanId, attribute(outer, "url.scheme")]).toEqual([
    0,
    4,
    outer.spanId,
    "http",
  ]);
  expect(JSON.parse(stderr).traceparent).toEqual([`00-${outer.traceId}-${call.spanId}-01`]);
  expect(attribute(sent("/v1/traces")[0].resourceSpans[0].resource, "service.name")).toBe("shop");
  expect(JSON.stringify(sent("/v1/logs"))).toContain("request completed");
  expect(new Set(jsonLines(stdout).map((line) => line.trace_id))).toEqual(new Set([outer.traceId]));
});

const BY_HAND = {
  setUp: `import { init } from "@trace/fmt";
    import { tracedFetch } from "@trace/http";
    import { traceRequests } from "@trace/http/node";
    import { traceHeaders } from "@trace/opentelemetry";
    import { otlpLayer } from "@trace/opentelemetry/otlp";
    init({ layers: otlpLayer() });`,
  call: "tracedFetch({ headers: traceHeaders })",
  wrap: "traceRequests",
};

test("B3 and baggage are continued when their propagators are registered", async () => {
  const { env, spans } = await collector();
  const headers = { b3: `${TRACE}-00f067aa0ba902b7-1`, baggage: "tenant=acme" };
  const { stderr } = await runNode(service(headers, BY_HAND), {
    env: { ...env, OTEL_PROPAGATORS: "b3,baggage" },
  });
  expect(JSON.parse(stderr)).toMatchObject({
    b3: [expect.stringContaining(TRACE)],
    baggage: ["tenant=acme"],
  });
  expect(spans().map(({ traceId }) => traceId)).toEqual([TRACE, TRACE, TRACE]);
});

test.for([[[]], [REGISTER]])(
  "beside OpenTelemetry's instrumentation of undici there is one traceparent, with %j",
  async ([flags]) => {
    const { env } = await collector();
    const setUp = `${BY_HAND.setUp}
    import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici";
    new UndiciInstrumentation();`;
    const { stderr } = await runNode(service({}, { ...BY_HAND, setUp }), { env, flags });
    expect(JSON.parse(stderr).traceparent).toEqual([expect.stringMatching(/^00-\w{32}-\w{16}-01$/)]);
  },
);

test("a handler that a platform calls inside its own span continues that trace", async () => {
  const { env, spans } = await collector();
  await runNode(
    `${BY_HAND.setUp.replace("http/node", "http/fetch")}
    import { trace } from "@opentelemetry/api";
    await trace.getTracer("platform").startActiveSpan("invoke", async (span) => {
      await traceRequests(() => new Response())(new Request("https://shop/a"));
      span.end();
    });`,
    { env },
  );
  const [platform, request] = ["invoke", "GET"].map((name) => spans().find((span) => span.name === name));
  expect([request.parentSpanId, attribute(request, "url.scheme")]).toEqual([platform.spanId, "https"]);
});

test("Zipkin gets whole microseconds", async () => {
  const { origin, env, sent } = await collector();
  const zipkin = { OTEL_TRACES_EXPORTER: "zipkin", OTEL_EXPORTER_ZIPKIN_ENDPOINT: `${origin}/zipkin` };
  await runNode(service({}, BY_HAND), { env: { ...env, ...zipkin } });
  const times = sent("/zipkin")
    .flat()
    .flatMap((span) => [span.duration, span.timestamp, ...span.annotations.map((one) => one.timestamp)]);
  expect(times.map(Number.isInteger)).toEqual(new Array(9).fill(true));
});
