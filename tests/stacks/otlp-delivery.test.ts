// Under the flag, each span and log record reaches the collector or is counted in one notice.
import { once } from "node:events";
import { createServer } from "node:http2";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { collector, exportingTo, serve } from "./support/collector.ts";
import { runNode, startNode } from "./support/project.ts";
import { freePort } from "./support/server.ts";

const flags = ["--import", "@trace/auto/register"];
const program = (body) => `
  import { flush, tracer } from "@trace/core";
  const log = tracer("shop");
  const work = (count) => { for (let n = 0; n < count; n++) log.span("work").end(); };
  ${body}`;
const run = (body, env) => runNode(program(body), { flags, env });
const notice = (text) => `@trace/opentelemetry: could not export ${text}\n`;

/** So that a busy machine is never taken for a collector that does not answer. */
const PATIENT = { OTEL_EXPORTER_OTLP_TIMEOUT: "60000" };

test("10,000 spans at once all arrive", async () => {
  const { env, spans } = await collector();
  const { stderr } = await run("work(10_000);", { ...env, ...PATIENT });
  expect([stderr, new Set(spans().map(({ spanId }) => spanId)).size]).toEqual(["", 10_000]);
});

test("those that do not fit in the queue are counted in one notice", async () => {
  const { env, spans } = await collector();
  const { stderr } = await run("work(10_000);", { ...env, ...PATIENT, OTEL_BSP_MAX_QUEUE_SIZE: "2048" });
  expect(spans()).toHaveLength(2048);
  expect(stderr).toBe(notice("7952 spans: the queue was full; raise OTEL_BSP_MAX_QUEUE_SIZE"));
});

test("a batch that gets a 401 is counted, one that gets a 503 is sent again, and later ones arrive", async () => {
  const statuses = [401, 503];
  const { env, spans } = await collector(() => statuses.shift() ?? 200);
  const { stderr, code } = await run("work(1100);", { ...env, ...PATIENT });
  expect([stderr, code, spans().length]).toEqual([notice("512 spans: HTTP 401"), 0, 588]);
});

test.for([
  [
    "http/json",
    '{"partialSuccess":{"rejectedSpans":"2","errorMessage":"too old"}}',
    '{"partialSuccess":{"rejectedLogRecords":1}}',
  ],
  ["http/protobuf", Buffer.from([10, 2, 8, 2]), Buffer.from([10, 2, 8, 1])],
])(
  "over %s, what a collector rejects of a batch that it takes is counted",
  async ([protocol, spans, logs]) => {
    const origin = await serve((req, res) =>
      req.resume().on("end", () => res.end(req.url === "/v1/logs" ? logs : spans)),
    );
    const { stderr } = await run('work(5); log.info("one"); log.info("two");', {
      ...exportingTo(origin),
      ...PATIENT,
      OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
    });
    expect(stderr).toBe(notice("2 spans and 1 log record: rejected by the collector"));
  },
);

test("a collector that takes no logs gets its spans, and the notice has the fix", async () => {
  const { env, spans } = await collector((path) => (path === "/v1/logs" ? 404 : 200));
  const { stderr } = await run('work(1); log.info("one");', { ...env, ...PATIENT });
  expect(spans()).toHaveLength(1);
  expect(stderr).toBe(notice("1 log record: HTTP 404; if it takes no logs, set OTEL_LOGS_EXPORTER=none"));
});

test.for([
  ["an uncaught exception", 'setImmediate(() => { throw new Error("boom"); });', 1, "uncaught exception"],
  ["an unhandled rejection", 'Promise.reject(new Error("boom"));', 1, "unhandled rejection"],
  ["process.exit", 'process.on("exit", () => log.info("bye")); process.exit(3);', 3, "bye"],
])("at %s, the finished spans and the last line arrive", async ([, ending, exitCode, last]) => {
  const { env, spans, records } = await collector();
  const { stderr, code } = await run(`work(5); ${ending}`, { ...env, ...PATIENT });
  expect([code, spans().length, records().map(({ body }) => body.stringValue)]).toEqual([
    exitCode,
    5,
    [last],
  ]);
  expect(stderr).not.toContain("could not export");
});

test("the span that was open at a crash arrives with the error", async () => {
  const { env, spans } = await collector();
  await run('log.span("job").run(() => setImmediate(() => JSON.parse("{")));', { ...env, ...PATIENT });
  expect(spans()).toMatchObject([
    {
      name: "job",
      status: { code: 2, message: "the process exited with code 1" },
      events: [{ name: "uncaught exception" }, { name: "exception" }],
    },
  ]);
});

// Waiting for the SDK's retries would give more than one notice.
test.for([
  ["the end of the program", "", { code: 0 }],
  ["process.exit after a flush", "await flush(); process.exit();", { code: 0 }],
  ["SIGTERM", "process.kill(process.pid); setInterval(() => {}, 1000);", { signal: "SIGTERM" }],
])("a collector that is down does not hold up %s", async ([, ending, outcome]) => {
  const env = { ...exportingTo(`http://127.0.0.1:${await freePort()}`), ...PATIENT };
  expect(await run(`work(10_000); log.info("one"); ${ending}`, env)).toMatchObject({
    ...outcome,
    stderr: notice("10000 spans and 1 log record: ECONNREFUSED"),
  });
});

test("a collector that never answers is left behind", async () => {
  const { stderr, code } = await run("work(2);", exportingTo(await serve(() => {})));
  expect([stderr, code]).toEqual([notice("2 spans: no success within 3000 ms"), 0]);
});

test("a running service exports without a flush, with links, state and events", async () => {
  const { env, spans } = await collector();
  const traceparent = `00-${"a1".repeat(16)}-${"b2".repeat(8)}-01`;
  const body = `
    const cause = log.span("cause", { traceparent: "${traceparent}", tracestate: "a=1" });
    log.inSpan("effect", (span) => { span.followsFrom(cause); log.info("done"); });
    cause.end();
    setInterval(() => {}, 1000);`;
  startNode(program(body), { flags, env: { ...env, OTEL_BSP_SCHEDULE_DELAY: "10" } });
  await vi.waitFor(() => expect(spans()).toHaveLength(2), 60_000);
  expect(spans()).toMatchObject([
    { name: "effect", events: [{ name: "done" }], links: [{ traceId: "a1".repeat(16), traceState: "a=1" }] },
    { name: "cause", parentSpanId: "b2".repeat(8), traceState: "a=1" },
  ]);
});

test.for(["http/protobuf", "grpc"])("spans and logs are sent over %s, with the headers", async (protocol) => {
  const bodies = [];
  async function take(req, res) {
    bodies.push(`${req.headers["x-team"]} ${(await buffer(req)).toString("latin1")}`);
    if (protocol !== "grpc") return res.end();
    res.setHeader("content-type", "application/grpc");
    res.addTrailers({ "grpc-status": "0" });
    res.end(Buffer.alloc(5));
  }
  const grpc = createServer(take);
  await once(grpc.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void grpc.close());
  const origin = protocol === "grpc" ? `http://127.0.0.1:${grpc.address().port}` : await serve(take);
  const { stderr } = await run('work(1); log.info("hello"); process.exit();', {
    ...exportingTo(origin),
    ...PATIENT,
    OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
    OTEL_EXPORTER_OTLP_HEADERS: "x-team=red",
  });
  expect(stderr).toBe("");
  expect(bodies.map((body) => /^red .*shop.*(work|hello)/s.exec(body)?.[1]).sort()).toEqual([
    "hello",
    "work",
  ]);
});
