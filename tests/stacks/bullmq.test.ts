import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { currentSpan, Level } from "@trace/core";
import { buildSync } from "esbuild";
import { describe, expect, onTestFinished, test } from "vitest";
import { jsonLines, start } from "../support/process.ts";
import { keepsContract } from "./support/contract.ts";
import { usePostgres, useRedis } from "./support/databases.ts";
import { currentTraceId, inRequest, log, TRACE_ID, TRACEPARENT, traceJobs, until } from "./support/jobs.ts";
import { writeProject } from "./support/project.ts";

const require = createRequire(import.meta.url);
const redis = useRedis();
const address = () => ({ host: redis.host, port: redis.port });
const HOUR = 3_600_000;
let queues = 0;

/** Closes `closable` after the test, and returns it. */
function closed(closable) {
  onTestFinished(() => closable.close());
  return closable;
}

describe.for([
  [3, "bullmq-3"],
  [5, "bullmq-5"],
  [6, "bullmq"],
])("BullMQ %i", ([major, name]) => {
  const bullmq = require(name);
  const { Queue, Worker, FlowProducer, QueueEvents } = bullmq;
  const Redis = createRequire(require.resolve(name))("ioredis");

  /** A new queue, and a function that starts a worker for it. */
  function setUp(shared = {}) {
    const options = { connection: address(), ...shared };
    const queue = closed(new Queue(`mail${queues++}`, options));
    const work = (processor, more) => closed(new Worker(queue.name, processor, { ...options, ...more }));
    return { queue, work };
  }

  const add = (queue, { mark, secret }, options) => queue.add(mark, { secret }, { jobId: mark, ...options });
  const shown = ({ name, data, opts }) => ({ name, data, opts });
  keepsContract({
    connect: () => new Queue("contract", { connection: address() }),
    close: (queue) => queue.close(),
    calls: {
      add: (queue, probe) => add(queue, probe).then(shown),
      addBulk: (queue, { mark, secret }) =>
        queue.addBulk([{ name: mark, data: { secret } }]).then((jobs) => jobs.map(shown)),
    },
    failures: {
      refused: (queue, probe) => add(queue, probe, { sizeLimit: 1 }),
      forgotten: async (queue, probe) => {
        add(queue, probe, { sizeLimit: 1 });
        await queue.count();
      },
    },
  });

  test("a job is a root span in the trace of the request that queued it, with the worker's listeners", async () => {
    const { lines, ended } = traceJobs();
    const { queue, work } = setUp();
    const [data, options] = [Object.freeze({ to: "ada" }), Object.freeze({ attempts: 2 })];
    let seen;
    const worker = await log.inSpan("another", async () =>
      work(async (job) => {
        seen = job;
        await job.updateProgress(1);
        log.info("sending");
      }),
    );
    for (const event of ["active", "progress", "completed", "drained"])
      worker.on(event, () => log.info(event));
    const added = await inRequest(() => queue.add("receipt", data, options));
    await ended(1);
    await until(() => expect(lines.map(({ message }) => message)).toContain("completed"));

    const job = {
      in: "job",
      queue: queue.name,
      jobName: "receipt",
      jobId: "1",
      attempt: 1,
      traceId: TRACE_ID,
    };
    expect(lines.filter(({ message }) => message !== "drained")).toMatchObject([
      { message: "enqueue completed", in: "request enqueue", queue: queue.name, jobName: "receipt" },
      ...["active", "progress", "sending"].map((message) => ({ message, ...job })),
      { message: "job completed", level: Level.INFO, durationMs: expect.any(Number), ...job },
      { message: "completed", ...job },
    ]);
    expect(lines.filter((line) => line.message === "drained" && line.in !== "")).toEqual([]);
    expect(seen.data).toEqual(data);
    expect(JSON.stringify([added, seen, await queue.getJob("1")])).not.toContain(TRACE_ID);
  });

  test("each attempt has a closing line, and an UnrecoverableError is the last", async () => {
    const { ended } = traceJobs();
    const { queue, work } = setUp();
    const errors = [new Error("busy"), new bullmq.UnrecoverableError("no such user")];
    work(() => Promise.reject(errors.shift()));
    await inRequest(() => queue.add("receipt", {}, { attempts: 5, delay: 1, backoff: 1 }));
    expect(await ended(2)).toMatchObject(
      ["busy", "no such user"].map((message, index) => ({
        message: "job failed",
        level: Level.ERROR,
        attempt: index + 1,
        error: { message },
        traceId: TRACE_ID,
      })),
    );
  });

  test("at warn, a failure names its job and keeps the trace, and a success has no line", async () => {
    const { lines, ended } = traceJobs("warn,app=info");
    const { queue, work } = setUp();
    work(async ({ name }) => {
      if (name === "bad")
        throw new Error("POST https://hooks.slack.com/services/T0/B0/a8Kd93LmQz71XbVt52RwYc04");
    });
    await inRequest(() => queue.addBulk([{ name: "good" }, { name: "bad" }]));
    await ended(1);
    expect(lines).toMatchObject([
      { in: "", queue: queue.name, jobName: "bad", jobId: "2", traceId: TRACE_ID },
    ]);
    expect(lines[0].error.stack).not.toContain("a8Kd93");
  });

  test("a result that cannot be stored fails the job", async () => {
    const { ended } = traceJobs();
    const { queue, work } = setUp();
    work(async () => 1n).on("error", () => {});
    await queue.add("receipt", {});
    expect(await ended(1)).toMatchObject([{ message: "job failed", error: { name: "TypeError" } }]);
  });

  test("a job that is delayed, rate-limited or left to wait for its children has not failed", async () => {
    const { ended } = traceJobs();
    const { queue, work } = setUp();
    const ways = {
      async delayed(job, token) {
        await job.moveToDelayed(Date.now() + HOUR, token);
        throw new bullmq.DelayedError();
      },
      async parent(job, token) {
        await setUp().queue.add("child", {}, { parent: { id: job.id, queue: `bull:${queue.name}` } });
        await job.moveToWaitingChildren(token);
        throw new bullmq.WaitingChildrenError();
      },
      async limited() {
        await worker.rateLimit(1);
        throw Worker.RateLimitError();
      },
    };
    await inRequest(() => queue.addBulk(Object.keys(ways).map((name) => ({ name }))));
    const worker = work((job, token) => ways[job.name](job, token), { limiter: { max: 100, duration: 1 } });
    const postponed = { message: "job completed", outcome: "postponed", traceId: TRACE_ID };
    expect((await ended(3)).slice(0, 3)).toMatchObject([postponed, postponed, postponed]);
  });

  test("a job that the program takes and moves by itself has its closing line", async () => {
    const { ended } = traceJobs();
    const { queue, work } = setUp();
    await inRequest(() => queue.add("receipt", {}));
    const job = await work(null).getNextJob("token");
    await job.moveToCompleted("sent", "token", false);
    expect(await ended(1)).toMatchObject([{ message: "job completed", traceId: TRACE_ID }]);
  });

  test("a job whose worker is closed by force fails, since it will run again", async () => {
    const { ended } = traceJobs();
    const { queue, work } = setUp();
    const worker = work(() => worker.close(true));
    await queue.add("receipt", {});
    expect(await ended(1)).toMatchObject([{ message: "job failed", outcome: "worker closed" }]);
  });

  test("jobs that run at once each keep their own span and trace", async () => {
    traceJobs("info");
    const { queue, work } = setUp();
    const seen = [];
    work(
      async (job) => {
        await job.log("started");
        seen.push([job.id === currentSpan().fields.jobId, job.data.traceId === currentTraceId()]);
      },
      { concurrency: 5 },
    );
    const request = () =>
      log.inSpan("request", { "otel.kind": "server" }, () => queue.add("x", { traceId: currentTraceId() }));
    await Promise.all(Array.from({ length: 20 }, request));
    await until(() => expect(seen).toEqual(Array(20).fill([true, true])));
  });

  test("every job of a flow continues the trace, and the flow is not changed", async () => {
    const { ended } = traceJobs();
    const { queue, work } = setUp();
    work(async () => {});
    const node = (name, children) => ({ name, queueName: queue.name, children });
    const flow = node("parent", [node("child", [node("grandchild")])]);
    const before = structuredClone(flow);
    const producer = closed(new FlowProducer({ connection: address() }));
    await inRequest(() => Promise.all([producer.add(flow), producer.addBulk([node("single")])]));
    expect((await ended(4)).map(({ traceId }) => traceId)).toEqual(Array(4).fill(TRACE_ID));
    expect(flow).toEqual(before);
  });

  test("each run of a repeating job has a trace of its own", async () => {
    const { ended } = traceJobs();
    const { queue, work } = setUp();
    work(async () => {});
    const repeat = { every: 20, limit: 2 };
    if (major <= 5) await inRequest(() => queue.add("old", {}, { repeat }));
    if (major >= 5) await inRequest(() => queue.upsertJobScheduler("new", repeat));
    const ids = (await ended(major === 5 ? 4 : 2)).map(({ traceId }) => traceId);
    expect(new Set([TRACE_ID, ...ids]).size).toBe(ids.length + 1);
  });

  test("on a shared connection, only the program's own commands are logged", async () => {
    const connection = new Redis({ ...address(), maxRetriesPerRequest: null, enableAutoPipelining: true });
    await once(connection, "ready");
    onTestFinished(() => connection.disconnect());
    const { lines, ended } = traceJobs();
    const { queue, work } = setUp({ connection });
    const events = closed(new QueueEvents(queue.name, { connection: address() }));
    await events.waitUntilReady();
    const lazy = (key) => ({
      // biome-ignore lint/suspicious/noThenProperty: like a query builder, it starts when it is awaited
      then: (...handlers) => connection.get(key).then(...handlers),
    });
    queue.on("waiting", () => connection.get("waiting"));
    const worker = work((job) => Promise.all([job.log("started"), connection.get("own")]) && lazy("lazy"), {
      stalledInterval: 5,
    });
    const listened = new Promise((done) => worker.on("completed", () => done(connection.get("listener"))));
    await inRequest(async () => {
      await queue.add("receipt", {});
      await Promise.all([queue.getJobCounts(), connection.get("request")]);
    });
    await Promise.all([ended(1), listened]);
    await Promise.all([worker.close(), events.close()]);
    const queries = lines.filter((line) => line.statement).map((line) => `${line.in}: ${line.statement}`);
    expect(queries.sort()).toEqual([
      "job query: GET lazy",
      "job query: GET listener",
      "job query: GET own",
      "request enqueue query: GET waiting",
      "request query: GET request",
    ]);
  });

  test("a job from a producer without tracing, or with bad headers, starts a trace", async () => {
    const { queue, work } = setUp();
    const bad = [undefined, null, 7, "x", { traceparent: "00-\n" }, { traceparent: [TRACEPARENT] }];
    await queue.addBulk(bad.map((traceHeaders) => ({ name: "x", opts: { traceHeaders } })));
    const { ended } = traceJobs();
    work(async () => {});
    const fresh = { message: "job completed", traceId: expect.not.stringContaining(TRACE_ID) };
    expect(await ended(bad.length)).toMatchObject(bad.map(() => fresh));
  });

  test("a worker without tracing gets the same data", async () => {
    const { undo } = traceJobs();
    const { queue, work } = setUp();
    await inRequest(() => queue.add("receipt", { to: "ada" }));
    undo();
    const [, result] = await once(
      work(async ({ data }) => data),
      "completed",
    );
    expect(result).toEqual({ to: "ada" });
  });

  test.runIf(major >= 5)(
    "the program's own telemetry keeps its metadata, which a job can also continue",
    async () => {
      const metadata = JSON.stringify({ traceparent: TRACEPARENT });
      const received = [];
      const span = { setAttributes() {}, addEvent() {}, end() {}, setSpanOnContext: () => ({}) };
      const contextManager = {
        active: () => ({}),
        with: (_, fn) => fn(),
        getMetadata: () => metadata,
        fromMetadata: (_, given) => received.push(given),
      };
      const { queue, work } = setUp({ telemetry: { tracer: { startSpan: () => span }, contextManager } });
      await queue.add("untraced", {});
      const { ended } = traceJobs();
      await log.inSpan("request", { "otel.kind": "server" }, () => queue.add("traced", {}));
      await inRequest(() => queue.add("omitted", {}, { telemetry: { omitContext: true } }));
      work(async () => {});
      expect((await ended(3)).map(({ traceId }) => traceId === TRACE_ID)).toEqual([true, false, false]);
      expect(received).toEqual([metadata, metadata]);
    },
  );

  test("under the flag, a sandboxed processor's lines name the job, which has one closing line", async () => {
    const cwd = writeProject({
      "processor.cjs": `const { tracer, currentSpan } = require("@trace/core");
        module.exports = async () => tracer("app").info("sandboxed", require("@trace/core/ids").traceIds(currentSpan()));`,
      "app.cjs": program(`const { Queue, Worker } = require("${name}");`, '__dirname + "/processor.cjs"'),
    });
    const { stdout, stderr } = await underFlag(cwd, "app.cjs");
    const span = { name: "job", jobName: "receipt", jobId: "1", attempt: 1 };
    expect(jsonLines(stdout).filter(({ target }) => target.startsWith("jobs"))).toMatchObject([
      { fields: { message: "job completed" }, spans: [span] },
    ]);
    expect(jsonLines(stderr)).toMatchObject([
      { fields: { message: "sandboxed", traceId: TRACE_ID }, spans: [span] },
    ]);
  });
});

/** A service that queues one job in a request, handles it with `processor`, and ends. */
function program(imports, processor) {
  return `${imports}
    const options = { connection: ${JSON.stringify(address())} };
    const queue = new Queue("flag${queues++}", options);
    const worker = new Worker(queue.name, ${processor}, options);
    worker.on("completed", () => Promise.all([queue.close(), worker.close()]));
    const http = process.getBuiltinModule("node:http");
    const server = http.createServer((req, res) => queue.add("receipt", { card: "4242" }).then(() => res.end()));
    server.listen(0, "127.0.0.1", async () => {
      await fetch("http://127.0.0.1:" + server.address().port, { headers: { traceparent: "${TRACEPARENT}" } });
      server.close();
    });`;
}

function underFlag(cwd, file, env = {}) {
  return start(process.execPath, ["--import", "@trace/auto/register", file], { cwd, env }).done;
}

test.for(["an ES module", "a bundle"])(
  "under the flag, %s has its jobs traced and its polling hidden",
  async (kind) => {
    const cwd = writeProject({
      "app.mjs": program('import { Queue, Worker } from "bullmq-5";', "async () => {}"),
    });
    if (kind === "a bundle")
      buildSync({
        entryPoints: [join(cwd, "app.mjs")],
        bundle: true,
        platform: "node",
        outfile: join(cwd, "out.cjs"),
      });
    const { stdout, stderr } = await underFlag(cwd, kind === "a bundle" ? "out.cjs" : "app.mjs", {
      TRACE_LOG: "trace,http=off",
    });
    expect(stderr).toBe("");
    expect(
      jsonLines(stdout)
        .map(({ fields }) => fields.message)
        .sort(),
    ).toEqual(["enqueue completed", "job completed"]);
    expect(stdout).toContain(`"traceparent":"00-${TRACE_ID}`);
  },
);

describe("BullMQ's other backends", () => {
  const postgres = usePostgres();
  const bullmq = require("bullmq");

  test.for(["node-redis", "PostgreSQL"])(
    "on %s, a job continues the trace and no query is logged",
    async (kind) => {
      const { lines, ended } = traceJobs();
      const isRedis = kind === "node-redis";
      const connection = isRedis
        ? await require("redis").createClient({ url: redis.url }).connect()
        : { connectionString: postgres.url, migrate: true };
      if (isRedis) onTestFinished(() => connection.destroy());
      const backend = isRedis ? undefined : bullmq.createPostgresBackend;
      const queue = closed(new bullmq.Queue("other", { connection }, backend));
      await inRequest(() => queue.add("receipt", {}));
      closed(new bullmq.Worker("other", async () => {}, { connection }, backend));
      await ended(1);
      expect(lines).toMatchObject([
        { message: "enqueue completed" },
        { message: "job completed", traceId: TRACE_ID },
      ]);
    },
  );

  test("a relay's polling is not logged", async () => {
    const { lines } = traceJobs();
    const relay = closed(new bullmq.Relay({ connection: address() }));
    await relay.subscribe("news", () => log.info("heard"));
    await relay.publish("news", 1);
    await until(() => expect(lines).toMatchObject([{ message: "heard" }]));
  });
});
