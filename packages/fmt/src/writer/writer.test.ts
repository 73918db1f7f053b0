import { Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { flush } from "@trace/core";
import { afterEach, expect, test, vi } from "vitest";
import { log, records } from "../fixtures/print.ts";
import { byLevel, consoleWriter, tee } from "../index.ts";

afterEach(() => vi.restoreAllMocks());

const message = (event) => event.message;
const everyLevel = () => ["error", "warn", "info", "debug", "trace"].map((level) => log[level](level));

function sink() {
  const write = (line) => void write.lines.push(line.trim());
  return Object.assign(write, { lines: [] });
}

test("byLevel sends each record to the nearest named level that allows it", () => {
  const [severe, info, rest, only] = [sink(), sink(), sink(), sink()];
  records(message, everyLevel, {
    writer: tee(byLevel({ default: rest, info, warn: severe }), byLevel({ error: only })),
  });
  expect([severe, info, rest, only].map(({ lines }) => lines)).toEqual([
    ["error", "warn"],
    ["info"],
    ["debug", "trace"],
    ["error"],
  ]);
  expect(() => byLevel({ fatal: rest })).toThrow('unknown level "fatal"');
});

test("tee goes on past a writer that throws or rejects, and flush waits for the slowest", async () => {
  const [slow, onError] = [sink(), vi.fn()];
  const writer = tee(
    () => JSON.parse("{"),
    () => Promise.reject(new Error("later")),
    (line) => sleep(5).then(() => slow(line)),
  );
  await records(message, () => Promise.all([log.info("m"), flush()]), { writer, onError });
  expect([slow.lines, onError.mock.calls.length]).toEqual([["m"], 2]);
});

test("the console writer uses each level's method, with the line as its only argument", () => {
  const calls = [];
  for (const name of ["error", "warn", "info", "debug"])
    vi.spyOn(console, name).mockImplementation((...args) => calls.push([name, ...args]));
  records(message, everyLevel, { writer: consoleWriter() });
  expect(calls).toEqual([
    ["error", "error"],
    ["warn", "warn"],
    ["info", "info"],
    ["debug", "debug"],
    ["debug", "trace"],
  ]);
});

test("flush waits until a slow stream has taken every line", async () => {
  const taken = sink();
  const writer = new Writable({
    highWaterMark: 1,
    write: (chunk, _, done) => sleep(1).then(() => done(taken(String(chunk)))),
  });
  await records(message, () => everyLevel() && flush(), { writer });
  expect(taken.lines).toEqual(["error", "warn", "info", "debug", "trace"]);
});

test.each([
  ["fails", () => new Writable({ write: (_chunk, _, done) => done(new Error("disk")) })],
  ["has ended", () => new Writable({ write: (_chunk, _, done) => done() }).end()],
  ["was destroyed", () => new Writable().destroy()],
])("a stream that %s is reported once, and flush settles", async (_, make) => {
  const onError = vi.fn();
  const program = async () => {
    everyLevel();
    await flush();
    everyLevel();
    await flush();
  };
  await records(message, program, { writer: make(), onError });
  expect(onError).toHaveBeenCalledOnce();
});

test("a stream that takes nothing holds a bounded amount, and the dropped lines are counted", () => {
  const [writer, onError] = [new Writable({ write() {} }), vi.fn()];
  const line = "x".repeat(2 ** 20 - 1);
  records(message, () => Array.from({ length: 100 }, () => log.info(line)) && void flush(), {
    writer,
    onError,
  });
  expect(writer.writableLength).toBe(65 * 2 ** 20);
  expect(onError.mock.calls.at(-1)[0].message).toContain("dropped 35 lines");
});
