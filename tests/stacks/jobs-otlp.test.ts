import { describe, expect, test } from "vitest";
import { jsonLines } from "../support/process.ts";
import { collector, serve } from "./support/collector.ts";
import { useRabbitmq, useRedis } from "./support/databases.ts";
import { TRACE_ID, TRACEPARENT } from "./support/jobs.ts";
import { runNode } from "./support/project.ts";

const [redis, rabbitmq] = [useRedis(), useRabbitmq()];
const flags = ["--import", "@trace/auto/register"];
let queues = 0;

/** Each defines `send()`, `consume(work)` and `close()`. A job fails once `work` has finished. */
const LIBRARIES = {
  BullMQ: (name) => `import { Queue, Worker } from "bullmq-5";
    const options = { connection: { host: "${redis.host}", port: ${redis.port} } };
    let opened;
    const send = () => (opened = new Queue("${name}", options)).add("receipt", {});
    const consume = (work) => once((opened = new Worker("${name}", () => work().then(() => Promise.reject(new Error("no"))), options)), "failed");
    const close = () => opened.close();`,
  amqplib: (name) => `import amqp from "amqplib";
    const connection = await amqp.connect("${rabbitmq.url}");
    const channel = await connection.createConfirmChannel();
    await channel.assertQueue("${name}");
    const send = () => new Promise((done) => channel.sendToQueue("${name}", Buffer.from(""), {}, done));
    const consume = (work) => new Promise((done) => channel.consume("${name}", (message) => work().then(() => done(channel.reject(message, false)))));
    const close = () => connection.close();`,
};

describe.for(Object.keys(LIBRARIES))("%s with OTLP, from one process to another", (library) => {
  /** A request queues a job, which makes a call. Gives that call's headers, the worker's lines and the spans. */
  async function relay(variables) {
    const { env, spans } = await collector();
    let headers;
    const origin = await serve((req, res) => {
      headers = req.headers;
      res.end();
    });
    const setUp = `import { once } from "node:events"; ${LIBRARIES[library](`mail${queues++}`)}`;
    const run = (source) =>
      runNode(`${setUp} ${source} await close();`, { flags, env: { ...env, ...variables } });
    await run(`import { createServer } from "node:http"; import { connect } from "node:net";
      const server = createServer((req, res) => send().then(() => res.end()));
      await once(server.listen(0, "127.0.0.1"), "listening");
      const socket = connect(server.address().port, "127.0.0.1").resume();
      socket.write("GET / HTTP/1.0\\r\\ntraceparent: ${TRACEPARENT}\\r\\nbaggage: tenant=acme\\r\\n\\r\\n");
      await once(socket, "close");
      server.close();`);
    const { stdout } = await run(
      `await consume(() => fetch("${origin}").then((response) => response.text()));`,
    );
    return { headers, lines: jsonLines(stdout), spans: spans() };
  }

  test("at warn, a job keeps the request's trace and baggage, and follows the sampler", async () => {
    const { headers, lines } = await relay({ TRACE_LOG: "warn", OTEL_TRACES_SAMPLER: "always_off" });
    expect(headers.traceparent).toMatch(new RegExp(`^00-${TRACE_ID}-.{16}-00$`));
    expect(headers.baggage).toBe("tenant=acme");
    expect(lines).toMatchObject([{ fields: { message: "job failed" }, traceId: TRACE_ID }]);
  });

  test("at info, a job is exported as the child of the span that queued it", async () => {
    const { headers, spans } = await relay({ TRACE_LOG: "info" });
    const [enqueue, job] = ["enqueue", "job"].map((name) => spans.find((span) => span.name === name));
    expect(job).toMatchObject({ traceId: TRACE_ID, parentSpanId: enqueue.spanId });
    expect(headers.baggage).toBe("tenant=acme");
  });
});
