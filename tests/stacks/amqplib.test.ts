import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { promisify } from "node:util";
import { Level } from "@trace/core";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { jsonLines, start } from "../support/process.ts";
import { keepsContract, viaCallback } from "./support/contract.ts";
import { useRabbitmq } from "./support/databases.ts";
import { inRequest, log, TRACE_ID, TRACEPARENT, traceJobs, until } from "./support/jobs.ts";
import { writeProject } from "./support/project.ts";

const require = createRequire(import.meta.url);
const rabbitmq = useRabbitmq();
const BODY = Buffer.from("card 4242");
const FULL = { arguments: { "x-max-length": 0, "x-overflow": "reject-publish" } };
let queues = 0;

describe.for([
  ["0.10", "promises", "amqplib-0"],
  ["0.10", "callbacks", "amqplib-0/callback_api"],
  ["2", "promises", "amqplib"],
  ["2", "callbacks", "amqplib/callback_api"],
])("amqplib %s with %s", ([, api, name]) => {
  const amqp = require(name);
  const call = (object, method, ...args) =>
    api === "promises" ? object[method](...args) : promisify(object[method]).apply(object, args);
  const connect = () => call(amqp, "connect", rabbitmq.url, { noDelay: true });

  /** A channel, on a connection that a request opened, and a new queue. */
  async function setUp(options = {}) {
    const connection = await log.inSpan("opener", connect);
    onTestFinished(() => call(connection, "close"));
    const channel = await call(connection, "createChannel");
    const { queue } = await call(channel, "assertQueue", `mail${queues++}`, options);
    const send = (count, more) => Array.from({ length: count }, () => channel.sendToQueue(queue, BODY, more));
    const consume = (handler, more = {}) => call(channel, "consume", queue, handler, more);
    return { channel, queue, send, consume };
  }

  const confirmed =
    (queue) =>
    (client, { mark, secret, seen }) =>
      viaCallback(seen, (done) =>
        client.confirming.sendToQueue(queue ?? mark, Buffer.from(secret), {}, done),
      );
  keepsContract({
    async connect(idle) {
      const connection = await connect();
      const confirming = (await call(connection, "createConfirmChannel")).on("ack", idle);
      const [plain, closed] = [
        await call(connection, "createChannel"),
        await call(connection, "createChannel"),
      ];
      await Promise.all([call(plain, "assertQueue", "full", FULL), call(closed, "close")]);
      return { connection, confirming, plain, closed };
    },
    close: ({ connection }) => call(connection, "close"),
    calls: {
      publish: async ({ plain }, { mark, secret }) =>
        plain.publish("amq.direct", mark, Buffer.from(secret), { headers: { secret } }),
      confirmed: confirmed(),
      "another call": ({ plain }, { mark, seen }) =>
        new Promise((resolve) => {
          plain.sendToQueue(mark, BODY);
          const done = () => resolve(seen());
          plain.get("full", {}, done).then?.(() => plain.checkQueue("full").then(done));
        }),
    },
    failures: {
      refused: confirmed("full"),
      "a closed channel": async ({ closed }, { mark, secret }) =>
        closed.sendToQueue(mark, Buffer.from(secret)),
    },
  });

  test("a message is a root span in the trace of the request that sent it, and is not changed", async () => {
    const { lines, ended } = traceJobs();
    const { channel, queue, send, consume } = await setUp();
    let seen;
    await consume((message) => {
      seen = message;
      setImmediate(() => {
        log.info("sending");
        channel.ack(message);
      });
    });
    const options = Object.freeze({
      type: "receipt",
      messageId: "m1",
      headers: Object.freeze({ tenant: "a" }),
    });
    await inRequest(() => send(1, Object.create(options)));
    await ended(1);
    const job = { in: "job", queue, jobName: "receipt", jobId: "m1", attempt: 1, traceId: TRACE_ID };
    expect(lines).toMatchObject([
      { message: "enqueue completed", in: "request enqueue", queue },
      { message: "sending", ...job },
      { message: "job completed", level: Level.INFO, durationMs: expect.any(Number), ...job },
    ]);
    expect(seen).toMatchObject({ content: BODY, properties: options });
  });

  test("a job that is acknowledged first lasts until its handler has finished", async () => {
    const { lines, ended } = traceJobs("info");
    const { channel, queue, send, consume } = await setUp();
    await consume(async (message) => {
      channel.ack(message);
      await call(channel, "checkQueue", queue);
      log.info("sent");
    });
    send(1);
    await ended(1);
    expect(lines.map(({ message }) => message)).toEqual(["sent", "job completed"]);
  });

  test("nack and reject fail the job, and each redelivery is a later attempt", async () => {
    const { ended } = traceJobs();
    const { channel, send, consume } = await setUp({ arguments: { "x-queue-type": "quorum" } });
    const answers = [
      (one) => channel.nack(one),
      () => channel.nackAll(),
      (one) => channel.reject(one, false),
    ];
    await consume((message) => answers.shift()(message));
    await inRequest(() => send(1));
    expect(await ended(3)).toMatchObject(
      ["requeued", "requeued", "rejected"].map((outcome, index) => ({
        message: "job failed",
        level: Level.ERROR,
        outcome,
        attempt: index + 1,
        traceId: TRACE_ID,
      })),
    );
  });

  test("allUpTo ends the earlier jobs too, and closing the channel fails the rest", async () => {
    const { ended } = traceJobs();
    const { channel, send, consume } = await setUp();
    const messages = [];
    await consume((message) => messages.push(message));
    send(3);
    await until(() => expect(messages).toHaveLength(3));
    channel.ack(messages[1], true);
    await call(channel, "close");
    expect((await ended(3)).map(({ message, outcome }) => [message, outcome])).toEqual([
      ["job completed", undefined],
      ["job completed", undefined],
      ["job failed", "channel closed"],
    ]);
  });

  test("a handler that throws fails its job, and the channel closes as it would have", async () => {
    const { ended } = traceJobs();
    const { channel, send, consume } = await setUp();
    const error = new Error("bad JSON");
    await consume(() => {
      throw error;
    });
    send(1);
    expect(await once(channel, "error")).toEqual([error]);
    expect(await ended(1)).toMatchObject([{ message: "job failed", error }]);
  });

  test("with noAck a job ends with its handler, and a cancelled consumer's null is no job", async () => {
    const { lines, ended } = traceJobs("info");
    const { channel, queue, send, consume } = await setUp();
    await consume((message) => Promise.resolve().then(() => log.info(message ? "sent" : "null")), {
      noAck: true,
    });
    send(1);
    await ended(1);
    await call(channel, "deleteQueue", queue, {});
    await until(() => expect(lines).toHaveLength(3));
    expect(lines.map((line) => `${line.in}: ${line.message}`)).toEqual([
      "job: sent",
      "job: job completed",
      ": null",
    ]);
  });

  test("a message from get is a job until it is acknowledged, and an empty queue gives none", async () => {
    const { closing } = traceJobs();
    const { channel, queue, send } = await setUp();
    expect(await call(channel, "get", queue, {})).toBe(false);
    await inRequest(() => send(2));
    const message = await call(channel, "get", queue, {});
    expect(closing()).toEqual([]);
    channel.ack(message);
    await call(channel, "get", queue, { noAck: true });
    const completed = { message: "job completed", queue, traceId: TRACE_ID };
    expect(closing()).toMatchObject([completed, completed]);
  });

  test("the program's own traceparent is kept, and a bad one starts a trace", async () => {
    const { ended } = traceJobs();
    const { send, consume } = await setUp();
    await consume(() => {}, { noAck: true });
    const hostile = { "x-death": [null, 1], "x-delivery-count": "many", tracestate: "a=\n" };
    log.inSpan("request", { "otel.kind": "server" }, () => {
      for (const traceparent of [TRACEPARENT, "00-x", 7, BODY])
        send(1, { headers: { ...hostile, traceparent } });
    });
    const seen = (await ended(4)).map((line) => [line.traceId === TRACE_ID, line.attempt, line.tracestate]);
    expect(seen).toEqual([true, false, false, false].map((isKept) => [isKept, 1, undefined]));
  });
});

test("a message that amqp-connection-manager holds back stays in the request that sent it", async () => {
  const { lines, ended } = traceJobs();
  const manager = require("amqp-connection-manager").connect(rabbitmq.url);
  onTestFinished(() => manager.close());
  await once(manager, "connect");
  const setup = (channel) => channel.assertQueue("held");
  const channel = log.inSpan("opener", () => manager.createChannel({ setup }));
  await inRequest(() => channel.sendToQueue("held", BODY));
  await channel.consume("held", (message) => channel.ack(message));
  await ended(1);
  expect(lines).toMatchObject([
    { message: "enqueue completed", in: "request enqueue" },
    { message: "job completed", traceId: TRACE_ID },
  ]);
});

describe("under the flag", () => {
  const ACK = "(message) => { channel.ack(message); connection.close(); }";
  const program = (imports, handler, headers = `{ traceparent: "${TRACEPARENT}" }`) => `${imports}
    amqp.connect("${rabbitmq.url}").then(async (connection) => {
      const channel = await connection.createChannel();
      const { queue } = await channel.assertQueue("", { exclusive: true });
      await channel.consume(queue, ${handler});
      channel.sendToQueue(queue, Buffer.from("4242"), { headers: ${headers} });
    });`;
  const run = (cwd, file) =>
    start(process.execPath, ["--import", "@trace/auto/register", file], { cwd }).done;

  test.for(["app.mjs", "app.cjs", "bundle.cjs"])("%s has its jobs traced", async (file) => {
    const cwd = writeProject({
      "app.mjs": program('import amqp from "amqplib";', ACK),
      "app.cjs": program('const amqp = require("amqplib-0");', ACK),
    });
    const outfile = join(cwd, "bundle.cjs");
    buildSync({ entryPoints: [join(cwd, "app.mjs")], bundle: true, minify: true, platform: "node", outfile });
    const { stdout, stderr } = await run(cwd, file);
    expect(stderr).toBe("");
    expect(jsonLines(stdout)).toMatchObject([
      { fields: { message: "job completed" }, spans: [{ name: "job", traceparent: TRACEPARENT }] },
    ]);
  });

  const [OURS, THEIRS] = ["@trace/auto/register", "@opentelemetry/auto-instrumentations-node/register"];
  test.for([
    ["alone", ["-r", OURS], ["enqueue", "job"]],
    ["before OpenTelemetry's", ["-r", OURS, "-r", THEIRS], ["process", "publish"]],
    ["after OpenTelemetry's", ["-r", THEIRS, "-r", OURS], ["process", "publish"]],
  ])("%s, sending and handling are each exported once, in one trace", async ([, flags, names]) => {
    const spans = [];
    const collector = createServer(async (req, res) => {
      const { resourceSpans = [] } = await json(req);
      spans.push(...resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans)));
      res.end("{}");
    });
    await once(collector.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void collector.close());
    const cwd = writeProject({ "app.cjs": program('const amqp = require("amqplib");', ACK, "{}") });
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
      OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
      OTEL_METRICS_EXPORTER: "none",
      OTEL_LOG_LEVEL: "none",
      OTEL_NODE_RESOURCE_DETECTORS: "env",
      OTEL_NODE_ENABLED_INSTRUMENTATIONS: "amqplib",
    };
    const { stdout } = await start(process.execPath, [...flags, "app.cjs"], { cwd, env }).done;
    expect(spans.map(({ name }) => name.match(/enqueue|job|process|publish/)[0]).sort()).toEqual(names);
    const [{ traceId }] = spans;
    expect(spans[1].traceId).toBe(traceId);
    expect(jsonLines(stdout)).toMatchObject([{ span: { traceparent: expect.stringContaining(traceId) } }]);
  });

  test.for([
    ["async () => { throw new Error('no') }", 1],
    ["() => Promise.reject(new Error('no'))", 0],
  ])("the rejection of %s still ends the process", async ([handler, closingLines]) => {
    const cwd = writeProject({ "app.mjs": program('import amqp from "amqplib";', handler) });
    const { stdout, code } = await run(cwd, "app.mjs");
    expect(code).toBe(1);
    expect(jsonLines(stdout).filter(({ fields }) => fields.message === "job failed")).toHaveLength(
      closingLines,
    );
  });
});
