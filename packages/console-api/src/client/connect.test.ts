import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Server, ServerCredentials, status } from "@grpc/grpc-js";
import { expect, onTestFinished, test, vi } from "vitest";
import { update } from "../fixtures/messages.ts";
import { instrumentService, MAX_MESSAGE_BYTES } from "../service.ts";
import { connect } from "./connect.ts";

async function serve(handlers, { address = "127.0.0.1:0", ...options } = {}) {
  const server = new Server();
  server.addService(instrumentService, handlers);
  const port = await new Promise((resolve, reject) =>
    server.bindAsync(address, ServerCredentials.createInsecure(), (error, bound) =>
      error ? reject(error) : resolve(bound),
    ),
  );
  const client = connect(address.replace(/:0$/, `:${port}`), options);
  onTestFinished(() => {
    client.close();
    server.forceShutdown();
  });
  return client;
}

function socketAddress() {
  const directory = mkdtempSync(join(tmpdir(), "trace-test-"));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return `unix:${join(directory, "a.sock")}`;
}

test.each([
  ["TCP", () => "127.0.0.1:0"],
  ["a Unix socket", socketAddress],
])("updates arrive over %s until the server ends them", async (_kind, address) => {
  const client = await serve(
    { watchUpdates: (call) => call.write(update, () => call.end()) },
    { address: address() },
  );
  const received = [];
  for await (const each of client.watchUpdates()) received.push(each);
  expect(received).toEqual([update]);
});

test("pause and resume reach the server", async () => {
  const calls = [];
  const note = (name) => (_call, done) => {
    calls.push(name);
    done(null, {});
  };
  const client = await serve({ pause: note("pause"), resume: note("resume") });
  await client.pause();
  await client.resume();
  expect(calls).toEqual(["pause", "resume"]);
});

test("a refused call throws with its gRPC status", async () => {
  const client = await serve({
    watchTaskDetails: (call) =>
      call.emit("error", { code: status.NOT_FOUND, details: `no task ${call.request.id.id}` }),
  });
  await expect(client.watchTaskDetails(7).next()).rejects.toMatchObject({
    code: status.NOT_FOUND,
    details: "no task 7",
  });
  await expect(client.pause()).rejects.toMatchObject({ code: status.UNIMPLEMENTED });
});

test.each([
  ["leaving the loop", ({ stream }) => stream.return()],
  ["aborting", ({ stream, controller }) => Promise.all([stream.next(), controller.abort()])],
  ["closing the client", ({ stream, client }) => Promise.all([stream.next(), client.close()])],
])("%s cancels a stream without an error", async (_how, stop) => {
  const cancelled = vi.fn();
  const client = await serve({
    watchState: (call) => call.on("cancelled", cancelled).write({ temporality: 1 }),
  });
  const controller = new AbortController();
  const stream = client.watchState({ signal: controller.signal });
  expect((await stream.next()).value).toEqual({ temporality: 1 });
  await stop({ stream, controller, client });
  expect((await stream.next()).done).toBe(true);
  await vi.waitFor(() => expect(cancelled).toHaveBeenCalled(), { timeout: 30_000 });
});

test("a message over 4 MiB is refused unless the limit is raised", async () => {
  const handlers = {
    watchTaskDetails: (call) => call.write({ legacyHistogram: Buffer.alloc(MAX_MESSAGE_BYTES) }),
  };
  const strict = await serve(handlers);
  await expect(strict.watchTaskDetails(1).next()).rejects.toMatchObject({ code: status.RESOURCE_EXHAUSTED });
  const lenient = await serve(handlers, { maxMessageBytes: 2 * MAX_MESSAGE_BYTES });
  expect((await lenient.watchTaskDetails(1).next()).value.legacyHistogram.length).toBe(MAX_MESSAGE_BYTES);
});
