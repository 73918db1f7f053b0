import { expect, onTestFinished, test, vi } from "vitest";
import { startCollector } from "../../examples/opentelemetry/collector.ts";
import { runNode, startNode } from "../support/process.ts";

/** The start of a program that exports to `url` with the real SDK and OTLP exporters. */
const setUp = (service, url) => `
  import { logs } from "@opentelemetry/api-logs";
  import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
  import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
  import { resourceFromAttributes } from "@opentelemetry/resources";
  import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
  import { BatchSpanProcessor, NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
  import { flush, tracer } from "@trace/core";
  import { tracedFetch } from "@trace/http";
  import { otelLayer, traceHeaders } from "@trace/opentelemetry";
  import { registry } from "@trace/subscriber";
  import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);
  const resource = resourceFromAttributes({ "service.name": "${service}" });
  const spanProcessors = [new BatchSpanProcessor(new OTLPTraceExporter({ url: "${url}/v1/traces" }))];
  const exporter = new OTLPLogExporter({ url: "${url}/v1/logs" });
  registry().with("info").with(otelLayer()).init();
  new NodeTracerProvider({ resource, spanProcessors }).register();
  logs.setGlobalLoggerProvider(new LoggerProvider({ resource, processors: [new BatchLogRecordProcessor({ exporter })] }));
  const log = tracer("${service}");
`;

const SERVE_ONCE = `
  import { traceRequests } from "@trace/http/node";
  const server = require("node:http").createServer(traceRequests(async (req, res) => {
    await log.inSpan("load", async () => { throw new RangeError("no such row"); }).catch(() => {});
    res.writeHead(503, { connection: "close" }).end();
    server.close(() => setImmediate(flush));
  }));
  server.listen(0, "127.0.0.1", () => console.log(server.address().port));
`;

const INSTRUMENT_HTTP = `
  const { HttpInstrumentation } = require("@opentelemetry/instrumentation-http");
  new HttpInstrumentation();
`;

const CLEAN_EXIT = { code: 0, stderr: "" };
const attributesOf = ({ attributes }) => Object.fromEntries(attributes.map(({ key, value }) => [key, value]));

async function collectorForTest() {
  const collector = await startCollector();
  onTestFinished(collector.close);
  return collector;
}

/** Runs a server and a client to their ends, and gives the spans from the root down. Each must have one child. */
async function exchange(server, client, clientEnv) {
  const collector = await collectorForTest();
  const serving = startNode(setUp("server", collector.url) + server);
  await vi.waitFor(() => expect(serving.output.stdout).toMatch(/^\d+\n/), 30_000);
  const url = `const url = "http://127.0.0.1:${serving.output.stdout.trim()}/rows";`;
  const program = `${setUp("client", collector.url)} ${url} ${client} await flush();`;
  expect(await runNode(program, { env: clientEnv })).toMatchObject(CLEAN_EXIT);
  expect(await serving.done).toMatchObject(CLEAN_EXIT);

  const chain = [];
  for (const _ of collector.spans)
    chain.push(collector.spans.find((span) => span.parentSpanId === chain.at(-1)?.spanId));
  expect(chain).not.toContain(undefined);
  expect(new Set([...chain, ...collector.records].map(({ traceId }) => traceId)).size).toBe(1);
  return { chain, names: chain.map(({ service, name }) => `${service} ${name}`), records: collector.records };
}

const CALL = 'await log.inSpan("job", () => tracedFetch({ headers: traceHeaders })(url));';

test("two processes share one trace, with kinds, statuses and exceptions", async () => {
  const { chain, names, records } = await exchange(SERVE_ONCE, CALL);
  expect(names).toEqual(["client job", "client GET", "server GET", "server load"]);
  // In OTLP, 1 is internal, 2 is server and 3 is client; status 2 is an error.
  expect(chain.map(({ kind, status }) => [kind, status.code])).toEqual([
    [1, 0],
    [3, 2],
    [2, 2],
    [1, 2],
  ]);
  expect(attributesOf(chain[2])).toMatchObject({
    "url.path": { stringValue: "/rows" },
    "http.response.status_code": { intValue: 503 },
    "error.type": { stringValue: "503" },
  });
  expect(attributesOf(chain[3].events[0])["exception.type"]).toEqual({ stringValue: "RangeError" });
  expect(records.find(({ body }) => body.stringValue === "request failed").spanId).toBe(chain[2].spanId);
});

test("the client's decision not to sample reaches the server", async () => {
  const { chain, records } = await exchange(SERVE_ONCE, CALL, { OTEL_TRACES_SAMPLER: "always_off" });
  expect(chain).toEqual([]);
  expect(records).toHaveLength(2);
});

test("OpenTelemetry's own HTTP instrumentation nests with these spans, on both sides", async () => {
  const get =
    'await log.inSpan("job", () => new Promise((done) => require("node:http").get(url, (res) => res.resume().on("close", done))));';
  const { chain, names } = await exchange(INSTRUMENT_HTTP + SERVE_ONCE, INSTRUMENT_HTTP + get);
  expect(names).toEqual(["client job", "client GET", "server GET", "server GET", "server load"]);
  expect(attributesOf(chain[3])).toHaveProperty("requestId");
});

test("attributes reach the wire with their types", async () => {
  const collector = await collectorForTest();
  const body = `
    const fields = { text: "a", whole: 1, part: 0.5, flag: true, tags: ["x"], user: { id: 7 }, nan: NaN };
    log.inSpan("work", fields, () => log.info("m", fields));
    await flush();
    process.exit();`;
  expect(await runNode(setUp("app", collector.url) + body)).toMatchObject(CLEAN_EXIT);
  const expected = {
    text: { stringValue: "a" },
    whole: { intValue: 1 },
    part: { doubleValue: 0.5 },
    flag: { boolValue: true },
    tags: { arrayValue: { values: [{ stringValue: "x" }] } },
    "user.id": { intValue: 7 },
    nan: { stringValue: "NaN" },
  };
  expect([...collector.spans, ...collector.records].map(attributesOf)).toEqual([expected, expected]);
});

test("the CJS build finds the spans of the ESM build", async () => {
  const collector = await collectorForTest();
  const body = `
    console.log(log.inSpan("work", () => require("@trace/opentelemetry").traceHeaders().traceparent));
    await flush();`;
  const { stdout } = await runNode(setUp("app", collector.url) + body);
  const [{ traceId, spanId }] = collector.spans;
  expect(stdout).toBe(`00-${traceId}-${spanId}-01\n`);
});

test("the SDK's console exporter is not fed its own output by the console bridge", async () => {
  const { stdout, code } = await runNode(`
    import { BatchLogRecordProcessor, ConsoleLogRecordExporter, LoggerProvider } from "@opentelemetry/sdk-logs";
    import { bridgeConsole } from "@trace/bridge";
    import { flush } from "@trace/core";
    import { otelLayer } from "@trace/opentelemetry";
    import { registry } from "@trace/subscriber";
    const processors = [new BatchLogRecordProcessor({ exporter: new ConsoleLogRecordExporter() })];
    registry().with(otelLayer({ loggerProvider: new LoggerProvider({ processors }) })).init();
    bridgeConsole();
    console.log("hello");
    await flush();
    await flush();`);
  expect([code, stdout.match(/body: .*/g)]).toEqual([0, ["body: 'hello',"]]);
});
