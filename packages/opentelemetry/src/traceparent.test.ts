import fc from "fast-check";
import { expect, test } from "vitest";
import { remoteParent } from "./traceparent.ts";

const TRACE = "ab".repeat(16);
const SPAN = "cd".repeat(8);

test("a valid header is read whole", () => {
  const hex = (digits) =>
    fc.bigInt(1n, 16n ** BigInt(digits) - 1n).map((value) => value.toString(16).padStart(digits, "0"));
  fc.assert(
    fc.property(hex(32), hex(16), hex(2), (trace, span, flags) => {
      const headers = { traceparent: `00-${trace}-${span}-${flags}`, tracestate: "a=1,b=2" };
      const { traceId, spanId, traceFlags, traceState } = remoteParent(headers);
      expect([traceId, spanId, traceFlags, traceState.serialize()]).toEqual([
        trace,
        span,
        Number(`0x${flags}`),
        "a=1,b=2",
      ]);
    }),
  );
});

test("a later version may have more parts", () => {
  expect(remoteParent({ traceparent: `01-${TRACE}-${SPAN}-01-more` })).toMatchObject({ traceId: TRACE });
});

test.each([
  `ff-${TRACE}-${SPAN}-01`,
  `00-${TRACE}-${SPAN}-01-more`,
  `00-${TRACE}-${SPAN}-01\n`,
  `00-${TRACE.toUpperCase()}-${SPAN}-01`,
  `00-${"0".repeat(32)}-${SPAN}-01`,
  `00-${TRACE}-${"0".repeat(16)}-01`,
  "",
  7,
])("%j names no parent", (traceparent) => {
  expect(remoteParent({ traceparent })).toBeUndefined();
});
