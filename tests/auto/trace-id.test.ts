import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonLines, ROOT, runNode } from "../support/process.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";

const service = (handle) => `
  import { createServer } from "node:http";
  import { connect } from "node:net";
  import { tracer } from "@trace/core";
  import { Caller } from "@trace/instrument";
  const queue = [];
  setInterval(() => queue.shift()?.(), 1);
  const log = tracer("shop");
  log.warn("outside");
  const boom = () => { throw new Error("boom"); };
  const server = createServer((req, res) => { log.warn("inside"); ${handle} });
  server.listen(0, "127.0.0.1", () =>
    connect(server.address().port, "127.0.0.1").write(
      "GET / HTTP/1.1\\r\\nHost: shop\\r\\ntraceparent: 00-${TRACE}-00f067aa0ba902b7-01\\r\\n\\r\\n"));`;

const run = (source, TRACE_LOG) =>
  runNode(source, {
    flags: ["--import", "@trace/auto/register"],
    cwd: join(ROOT, "tests"),
    env: { TRACE_LOG },
  });

test.for(
  [
    ["its handler throws", "boom();", ["request failed", "uncaught exception"]],
    ["a timer throws", "setTimeout(boom);", ["uncaught exception"]],
    ["a driver's callback throws", "queue.push(new Caller().bind(boom));", ["uncaught exception"]],
    ["a promise rejects", "Promise.resolve().then(boom);", ["unhandled rejection"]],
  ].flatMap((way) => ["info", "warn"].map((level) => [level, ...way])),
)("at %s, each line of a request has its trace id, also when %s", async ([TRACE_LOG, , handle, last]) => {
  const { stdout, code } = await run(service(handle), TRACE_LOG);
  expect(jsonLines(stdout).map(({ fields, traceId }) => [fields.message, traceId])).toEqual([
    ["outside", undefined],
    ...["inside", ...last].map((message) => [message, TRACE]),
  ]);
  expect(code).toBe(1);
});

test("a crash outside requests has no trace id, though a request's callback threw earlier", async () => {
  const caught = "const fn = new Caller().bind(boom); queue.push(() => { try { fn(); } catch {} }, boom);";
  const { stdout } = await run(service(caught), "warn");
  expect(jsonLines(stdout).map(({ traceId }) => traceId)).toEqual([undefined, TRACE, undefined]);
});
