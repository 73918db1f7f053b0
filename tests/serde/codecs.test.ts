import { withDefault } from "@trace/core";
import { fmtLayer } from "@trace/fmt";
import { replayer } from "@trace/serde";
import { registry } from "@trace/subscriber";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyFields, anyText } from "../../packages/serde/src/fixtures/arbitrary.ts";
import { chunked, collect, sampleRecords, source } from "../../packages/serde/src/fixtures/harness.ts";
import { CODECS } from "./codecs.ts";

const records = sampleRecords();
const event = records.find(({ type }) => type === "event");

describe.each(CODECS)("$name", ({ encode, decode }) => {
  const whole = encode(records);

  async function leniently(input, options = {}) {
    const errors = [];
    const read = await collect(decode(input, { ...options, onError: (error) => errors.push(error) }));
    return { read, errors };
  }

  test("gives back any records, however the bytes are divided", async () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 1 });
    await fc.assert(
      fc.asyncProperty(anyText, anyFields, sizes, async (text, fields, sizes) => {
        const { log, records } = source();
        log.inSpan(text, fields, () => log.info(text, fields, { target: text }));
        expect(await collect(decode(chunked(encode(records), sizes)))).toEqual(records);
      }),
    );
  });

  test("reads a web stream, and a source that fills one buffer again and again", async () => {
    function* reusing() {
      const buffer = new Uint8Array(7);
      for (const chunk of chunked(whole, [7])) {
        buffer.set(chunk);
        yield buffer.subarray(0, chunk.length);
      }
    }
    expect(await collect(decode(new Blob([whole]).stream()))).toEqual(records);
    expect(await collect(decode(reusing()))).toEqual(records);
  });

  test("reads no further than it is asked to, and closes its input when it is left", async () => {
    const input = { pulled: 0, closed: false };
    function* endless() {
      try {
        for (; ; input.pulled++) yield encode([event]);
      } finally {
        input.closed = true;
      }
    }
    let count = 0;
    for await (const _ of decode(endless())) if (++count === 3) break;
    expect(input).toEqual({ pulled: 2, closed: true });
  });

  test("keeps every whole record, wherever the recording is cut off", async () => {
    const starts = records.map((_, index) => encode(records.slice(0, index)).length);
    for (let length = 0; length < whole.length; length++) {
      const { read, errors } = await leniently(whole.subarray(0, length));
      const begun = starts.filter((start) => start < length).length;
      expect(read).toEqual(records.slice(0, begun - errors.length));
      for (const error of errors)
        expect(error).toMatchObject({ code: "truncated", offset: starts[begun - 1] });
    }
  });

  test("reports a cut-off last record without throwing", async () => {
    const errors = [];
    const subscriber = registry({ onError: (error) => errors.push(error.message) });
    const read = await withDefault(subscriber, () => collect(decode(whole.subarray(0, -5))));
    expect(read).toEqual(records.slice(0, -1));
    expect(errors).toEqual([expect.stringMatching(/^(line|offset) \d+: the last record is cut off/)]);
  });

  test("throws at a bad record, with its place, after giving those before it", async () => {
    const decoder = decode(encode([event, { ...event, message: 7 }, event]));
    expect((await decoder.next()).value).toEqual(event);
    await expect(decoder.next()).rejects.toMatchObject({
      name: "RecordError",
      code: "malformed",
      offset: encode([event]).length,
      message: expect.stringMatching(/^(line 2|offset \d+): the event's "message" is 7; expected a string$/),
    });
  });

  test("goes on after a bad record when it has an onError", async () => {
    const { read, errors } = await leniently(encode([{ ...event, message: 7 }, event]));
    expect(read).toEqual([event]);
    expect(errors).toHaveLength(1);
  });

  test("refuses a newer version by name", async () => {
    await expect(collect(decode(encode([{ ...event, v: 2 }])))).rejects.toMatchObject({
      code: "version",
      message: expect.stringContaining("format version 2, and this release reads version 1; upgrade"),
    });
  });

  test("refuses a record as soon as it is too large, without waiting for its end", async () => {
    const start = encode([{ ...event, fields: { list: Array(900).fill("x".repeat(30)) } }]);
    let pulled = 0;
    function* counted() {
      for (const chunk of chunked(start, [100])) {
        pulled++;
        yield chunk;
      }
    }
    await expect(collect(decode(counted(), { maxRecordBytes: 1000 }))).rejects.toMatchObject({
      code: "limit",
      message: expect.stringContaining("over 1000 bytes; raise maxRecordBytes"),
    });
    expect(pulled).toBe(11);
  });

  test("takes a record of exactly the greatest depth, and refuses a deeper one", async () => {
    const bytes = encode([{ ...event, fields: { a: [[[]]] } }]);
    expect((await leniently(bytes, { maxDepth: 5 })).read).toHaveLength(1);
    expect((await leniently(bytes, { maxDepth: 4 })).errors).toMatchObject([{ code: "limit" }]);
  });

  test("reads the deepest and the largest that a recorder writes by default", async () => {
    const { log, records } = source();
    let deep = {};
    for (let level = 0; level < 100; level++) deep = Object.assign(new Error("deep"), { $next: deep });
    const controls = "\0".repeat(2 ** 20);
    log.info("deep", { deep });
    log.info(
      controls,
      Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`${n}${controls.slice(0, 300)}`, controls])),
    );
    expect(await collect(decode(encode(records)))).toHaveLength(4);
  });

  test("names the codec that a recording of the other kind needs", async () => {
    const other = CODECS.find((codec) => codec.decode !== decode);
    await expect(collect(decode(other.encode(records)))).rejects.toThrow(`read it with ${other.decode.name}`);
  });

  test("refuses wrong arguments at once", () => {
    expect(() => decode(undefined)).toThrow("the input is missing; give a stream");
    expect(() => decode(whole, { maxDepth: 0 })).toThrow("maxDepth is 0; use a whole number from 1 to 1000");
    expect(() => decode(whole, { onError: true })).toThrow("onError is true; give a function");
  });

  test("gives only refusals, and records that replay cleanly, from damaged or random bytes", async () => {
    const edit = fc.tuple(fc.nat(whole.length), fc.nat(3), fc.uint8Array({ maxLength: 3 }));
    const damaged = fc
      .array(edit, { minLength: 1, maxLength: 6 })
      .map((edits) =>
        edits.reduce(
          (bytes, [at, removed, added]) =>
            Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]),
          whole,
        ),
      );
    const input = fc.oneof({ arbitrary: damaged, weight: 5 }, fc.uint8Array({ maxLength: 200, size: "max" }));
    await fc.assert(
      fc.asyncProperty(input, async (bytes) => {
        const { read, errors } = await leniently(bytes);
        for (const error of errors)
          expect(error).toMatchObject({ name: "RecordError", offset: expect.any(Number) });
        const failures = [];
        const printer = fmtLayer({ writer: () => {}, spanEvents: ["new", "close"] });
        const replay = replayer(registry({ onError: (error) => failures.push(error) }).with(printer));
        for (const record of read) replay(record);
        replay.end();
        expect(failures).toEqual([]);
      }),
      { numRuns: 5 * fc.readConfigureGlobal().numRuns },
    );
  });
});
