import { ExtData, encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunked } from "../fixtures/harness.ts";
import { Scanner } from "./scanner.ts";

const length = fc.constantFrom(0, 1, 2, 3, 4, 8, 15, 16, 31, 32, 255, 256, 65_536);
const item = fc.oneof(
  fc.jsonValue(),
  fc.maxSafeInteger(),
  fc.integer({ min: -70_000, max: 70_000 }),
  fc.integer({ min: -300, max: 300 }),
  length.map((size) => "x".repeat(size)),
  length.map((size) => new Uint8Array(size).fill(0x91)),
  length.map((size) => new ExtData(1, new Uint8Array(size))),
  length.map((size) => Array(size).fill(0)),
  length.map((size) => ({ ...Array(Math.min(size, 300)).fill([]) })),
);

test("finds the end of every item that the library writes, however it is divided", () => {
  const items = fc.array(item, { maxLength: 4 });
  fc.assert(
    fc.property(items, fc.integer({ min: 1, max: 40 }), fc.boolean(), (items, size, forceFloat32) => {
      const encoded = items.map((value) => encode(value, { forceFloat32 }));
      const scanner = new Scanner({ maxDepth: 100, maxRecordBytes: 1e6 });
      const lengths = [0];
      for (const chunk of chunked(Buffer.concat(encoded), [size])) {
        for (let at = 0; at < chunk.length; ) {
          const end = scanner.scan(chunk, at);
          lengths.push(lengths.pop() + (end < 0 ? chunk.length : end) - at);
          if (end < 0) break;
          lengths.push(0);
          at = end;
        }
      }
      expect(lengths).toEqual([...encoded.map((bytes) => bytes.length), 0]);
    }),
  );
});
