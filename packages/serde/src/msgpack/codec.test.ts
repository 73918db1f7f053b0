import { decodeMulti, ExtData, encode } from "@msgpack/msgpack";
import { expect, test } from "vitest";
import { encodeJsonLine } from "../codec/json-lines.ts";
import { collect, sampleRecords, source } from "../fixtures/harness.ts";
import { decodeMessagePack, encodeMessagePack } from "./codec.ts";

const records = sampleRecords();
const bytes = Buffer.concat(records.map(encodeMessagePack));
const read = (input, options) => collect(decodeMessagePack(input, options));
const eventWith = (fields, ...rest) => encode([1, 6, "source", 0, 0, "message", 1, 3, fields, ...rest]);

test("writes arrays that any MessagePack reader can take apart, with bytes as bytes", () => {
  const { log, records, layer } = source();
  log.warn("hello", { data: new Uint8Array([7]) });
  const { time, monotonic } = records[1];
  expect([...decodeMulti(new Uint8Array(Buffer.concat(records.map(encodeMessagePack))))]).toEqual([
    [1, 0, layer.source, 1, "event", 2, "app", "event", ["data"]],
    [1, 6, layer.source, time, monotonic, "hello", 1, 2, { data: new Uint8Array([7]) }],
  ]);
});

test("takes under half the bytes of JSON Lines", () => {
  expect(bytes.length).toBeLessThan(records.map(encodeJsonLine).join("").length / 2);
});

test("tells a span that failed with null from one that did not fail", async () => {
  const { log, records } = source();
  const failed = log.span("failed");
  failed.fail(null);
  failed.end();
  log.span("fine").end();
  expect(await read(records.map(encodeMessagePack))).toStrictEqual(records);
});

test("ignores cells that a later release adds", async () => {
  expect(await read(eventWith({}, null, null, "new"))).toMatchObject([{ message: "message" }]);
});

test.each([
  ["an array that claims four billion items", [0xdd, 0xff, 0xff, 0xff, 0xff], "over 8388608 bytes"],
  [
    "arrays in arrays that each claim a million",
    Array(500).fill([0xdd, 0, 0x10, 0, 0]).flat(),
    "nested over",
  ],
  ["a byte that MessagePack never uses", [0x91, 0xc1], "not valid MessagePack"],
  ["a __proto__ key", eventWith(JSON.parse('{"__proto__":{"admin":true}}')), "__proto__"],
  ["an unknown extension", eventWith({ a: new ExtData(5, new Uint8Array(2)) }), "extension, of type 5"],
  ["a timestamp", eventWith({ a: new Date(0) }), "a value that JSON does not have"],
  ["a type that has no number", encode([1, 99]), "the record's type is 99"],
])("refuses %s", async (_, input, message) => {
  await expect(read(Uint8Array.from(input))).rejects.toThrow(new RegExp(`^offset 0: .*${message}`));
});

test("stops, with one report, once it cannot tell where the next record starts", async () => {
  const errors = [];
  const input = [bytes, new Uint8Array([0]), bytes];
  expect(await read(input, { onError: (error) => errors.push(error.offset) })).toEqual(records);
  expect(errors).toEqual([bytes.length]);
});

test("says so when a stream gives it text", async () => {
  await expect(read(["text"])).rejects.toThrow("give bytes, from a stream with no encoding set");
});
