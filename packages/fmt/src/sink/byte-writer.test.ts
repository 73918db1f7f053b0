import { setImmediate as turn } from "node:timers/promises";
import { flush } from "@trace/core";
import { afterEach, describe, expect, test, vi } from "vitest";
import { log, records } from "../fixtures/print.ts";
import { fmtLayer, json } from "../index.ts";
import { ByteWriter } from "./byte-writer.ts";

afterEach(() => vi.useRealTimers());

const format = json({ time: false, level: false, target: false, flatten: true });

/** A writer, and the messages of each batch that it has handed over. */
function batching(options) {
  const batches = [];
  const writer = new ByteWriter((bytes, ends) => {
    const record = (end, index) => JSON.parse(Buffer.from(bytes.subarray(ends[index - 1] ?? 0, end))).message;
    batches.push([...ends].map(record));
  }, options);
  return { writer, batches };
}

test("it writes through by default", () => {
  const { writer, batches } = batching();
  records(format, () => ["a", "b"].map((text) => log.info(text)), { writer });
  expect(batches).toEqual([["a"], ["b"]]);
});

describe("buffered", () => {
  test.each([
    ["the loop turns", () => turn()],
    ["the loop turns under fake timers", () => vi.useFakeTimers() && turn()],
    ["it is flushed", () => void flush()],
  ])("it holds lines until %s", async (_, release) => {
    const { writer, batches } = batching({ buffered: true });
    const program = async () => {
      log.info("a");
      log.warn("b");
      expect(batches).toEqual([]);
      await release();
    };
    await records(format, program, { writer });
    expect(batches).toEqual([["a", "b"]]);
  });

  test("an error or a full buffer hands over at once, in whole records", () => {
    const { writer, batches } = batching({ buffered: true, bufferBytes: 40 });
    const big = "é".repeat(100_000);
    records(format, () => [log.info("a"), log.error("b"), log.info("c"), log.info(big), log.info("d")], {
      writer,
    });
    expect(batches).toEqual([
      ["a", "b"],
      ["c", big],
    ]);
  });
});

test.each([false, true])(
  "a toJSON that logs tears no line, with two layers on one writer (buffered: %s)",
  (buffered) => {
    const { writer, batches } = batching({ buffered });
    const value = { toJSON: () => log.info("inner") };
    records(format, () => [log.info("outer", { value }), flush()], {
      writer,
      others: fmtLayer({ format, writer }),
    });
    expect(batches.flat()).toEqual(["outer", "inner", "inner", "outer", "inner", "inner"]);
  },
);

test("a sink that throws is reported, also to a handler that logs, and the writer carries on", () => {
  const taken = [];
  let broken = true;
  const writer = new ByteWriter((bytes) =>
    broken ? JSON.parse("{") : taken.push(String(Buffer.from(bytes))),
  );
  const onError = vi.fn(() => log.error("writer failed"));
  const program = () => {
    log.info("lost");
    broken = false;
    log.info("kept");
  };
  records(format, program, { writer, onError });
  expect([taken[0], onError.mock.calls.length > 0]).toEqual(['{"message":"kept"}\n', true]);
});
