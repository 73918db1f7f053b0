import fc from "fast-check";
import pino from "pino";
import { expect, test } from "vitest";
import { interpolate } from "./interpolate.ts";

test("messages come out as the real pino writes them", () => {
  let line;
  const logger = pino({}, { write: (text) => (line = text) });
  const pieces = fc.constantFrom("%s", "%d", "%i", "%f", "%o", "%O", "%j", "%%", " ", "a", "$&");
  const value = fc.oneof(
    fc.string(),
    fc.integer(),
    fc.constantFrom(1.5, true, null, undefined, { a: [1] }, [1, 2]),
  );
  fc.assert(
    fc.property(fc.array(pieces), fc.array(value), (parts, values) => {
      logger.info(parts.join(""), ...values);
      expect(interpolate(parts.join(""), values)).toBe(JSON.parse(line).msg);
    }),
  );
});

test("a value that cannot be converted leaves the rest of the message", () => {
  expect(interpolate("%s, %d, %d", [Object.create(null), Symbol("s"), 2n ** 64n])).toMatch(
    /^\[threw TypeError.*\], \[threw TypeError.*\], 18446744073709551616$/,
  );
});
