import { expect, test } from "vitest";
import { validRequestId } from "./headers.ts";

test.each(["0b0e4f1c-7d0e-4d0b-9b1e-3c1f6f0a2d11", "Root=1-5759e988-bd862e3f", "aGk+/w==", "x".repeat(128)])(
  "the request id %s is taken",
  (id) => expect(validRequestId(id)).toBe(id),
);

test.each(["", "a b", "a, b", 'a"', "a\n", "\x1b[2J", "<b>", "é", "x".repeat(129), null, 7])(
  "the request id %j is refused",
  (id) => expect(validRequestId(id)).toBeUndefined(),
);
