import { setImmediate } from "node:timers/promises";
import { currentSpan, Level, setGlobalDefault, tracer } from "@trace/core";
import { traceIds } from "@trace/core/ids";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { applyInstrumentations } from "../apply.ts";
import { Recorder } from "../contract/recorder.ts";
import { enqueue } from "./enqueue.ts";

const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
const traceparent = `00-${TRACE_ID}-00f067aa0ba902b7-01`;
const DELIVERY = { queue: "mail", jobName: "receipt", jobId: "7", attempt: 2 };

const currentTraceId = () => traceIds(currentSpan())?.traceId;
const inRequest = (fn) => tracer("contract").inSpan("request", { "otel.kind": "server", traceparent }, fn);

/** Gives a kit, and what is logged from now on. */
function setUp(level = Level.TRACE) {
  const logged = new Recorder(level);
  setGlobalDefault(logged);
  let kit;
  const patch = (_, given) => {
    kit = given;
  };
  onTestFinished(applyInstrumentations([{ name: "lib", esm: false, patch }], { modules: { lib: {} } }));
  return { kit, logged, messages: () => logged.events.map(({ message }) => message) };
}

test("a job is a root span that continues the trace in its headers, and ends once", async () => {
  const { kit, logged } = setUp();
  const job = tracer("app").inSpan("other", () =>
    kit.startJob({ ...DELIVERY, headers: { traceparent, tracestate: "a=1,b=2" } }),
  );
  expect(await job.handle(async (one) => [one, currentTraceId()], undefined, [1])).toEqual([1, TRACE_ID]);
  job.fail(new Error("too late"));
  expect(job.span).toMatchObject({ parent: undefined, fields: { ...DELIVERY, tracestate: "a=1,b=2" } });
  expect(logged.events).toMatchObject([
    { message: "job completed", metadata: { level: Level.INFO }, fields: { durationMs: expect.any(Number) } },
  ]);
  expect(logged.spans.get(job.span)).toBe(1);
});

test("a handler's error reaches its caller, and is logged without a database's values", () => {
  const { kit, logged } = setUp();
  const error = Object.assign(new Error('invalid input syntax for type integer: "hunter2"'), {
    code: "22P02",
    severity: "ERROR",
  });
  const handler = () => {
    throw error;
  };
  expect(() => kit.startJob(DELIVERY).handle(handler, undefined, [])).toThrow(error);
  expect(logged.events).toMatchObject([{ message: "job failed", metadata: { level: Level.ERROR } }]);
  expect(logged.events[0].fields.error.stack).not.toContain("hunter2");
});

test("a job whose span is disabled leaves the request around it, and its failure names it", () => {
  const { kit, logged } = setUp(Level.WARN);
  inRequest(() => {
    const job = kit.startJob(DELIVERY);
    expect(job.run(currentSpan)).toBeUndefined();
    expect(job.run(currentTraceId)).toMatch(new RegExp(`^(?!${TRACE_ID})[\\da-f]{32}$`));
    expect(job.run(currentTraceId)).toBe(job.run(currentTraceId));
    job.fail(undefined, { outcome: "rejected" });
  });
  expect(logged.events).toMatchObject([{ parent: undefined, fields: { ...DELIVERY, outcome: "rejected" } }]);
});

test("whatever the headers are, a job keeps only what is safe to send on", () => {
  const { kit } = setUp();
  const value = fc.oneof(
    fc.anything(),
    fc.string({ unit: "binary" }).map((text) => `a=${text}`),
  );
  const headers = fc.oneof(
    fc.anything(),
    fc.record({ traceparent: fc.oneof(value, fc.constant(traceparent)), tracestate: value }),
  );
  fc.assert(
    fc.property(headers, (given) => {
      const { fields } = kit.startJob({ queue: "mail", headers: given }).span;
      expect([undefined, traceparent]).toContain(fields.traceparent);
      expect(fields.tracestate ?? "").toMatch(/^[\x20-\x7e]{0,512}$/);
    }),
    { seed: 1 },
  );
});

test("addHeaders gives the method other arguments, and the program's own if it throws", () => {
  const { kit, logged } = setUp();
  const queue = { send: (message) => message };
  const addHeaders = ([message], headers) => [{ body: message.body.trim(), headers }];
  kit.trace(queue, "send", () => enqueue({ queue: "mail" }), { addHeaders });
  expect(inRequest(() => queue.send({ body: "hi" })).headers.traceparent).toContain(TRACE_ID);
  expect(inRequest(() => queue.send({}))).toEqual({});
  expect(logged.mistakes).toHaveLength(1);
});

test("a muted method has no operations, except in its jobs, its listeners and the callbacks of others", async () => {
  const { kit, logged, messages } = setUp();
  const call = (name) => kit.start({ name }).fail(new Error("no"));
  const queue = {
    emit: () => call("listener"),
    connect: () => call("connect"),
    async poll(callback) {
      await setImmediate();
      call("poll");
      tracer("app").info("own");
      kit.startJob(DELIVERY).run(() => call("handler"));
      this.emit();
      this.connect();
      callback();
    },
  };
  kit.mute(queue, "poll");
  kit.bind(queue, "poll");
  kit.unmute(queue, "emit");
  kit.detach(queue, "connect");
  await queue.poll(() => call("callback"));
  call("after");
  const shown = ["handler", "listener", "connect", "callback", "after"];
  expect(messages()).toEqual(["own", ...shown.map((name) => `${name} failed`)]);
  expect([...logged.spans.keys()].map(({ metadata }) => metadata.name)).toEqual(["job", ...shown]);
});
