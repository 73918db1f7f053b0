import fc from "fast-check";
import { expect, test } from "vitest";
import { validTracestate } from "./index.ts";

const SEEDED = { seed: 22, numRuns: 300 };
const long = (key, length) => `${key}=${"x".repeat(length)}`;

const member = fc
  .tuple(fc.stringMatching(/^[a-z\d][a-z\d_*/@-]{0,12}$/), fc.stringMatching(/^[ !-+\--<>-~]{0,8}[!-+]$/))
  .chain(([key, value]) => fc.nat(240).map((more) => `${key}=${"v".repeat(more % 3 ? 0 : more)}${value}`));
const members = fc.array(member, { minLength: 1, maxLength: 32, size: "max" });

test.each([
  ["a=1 ,, t@vendor=x y", "a=1,t@vendor=x y"],
  ["", undefined],
  ["a=1,B=2", undefined],
  ["a=1=2", undefined],
  ["a=,b=1", undefined],
  ["a=\x1b", undefined],
  [Array.from({ length: 33 }, (_, n) => `k${n}=1`).join(), undefined],
  [[long("a", 254), long("b", 253)].join(), [long("a", 254), long("b", 253)].join()],
  [
    [long("a", 200), long("b", 200), long("c", 200), "d=1"].join(),
    [long("a", 200), long("b", 200), "d=1"].join(),
  ],
  [[..."abcdef"].map((key) => long(key, 100)).join(), [..."abcd"].map((key) => long(key, 100)).join()],
  [long("k".repeat(256), 256), undefined],
])("the tracestate %j gives %s", (header, result) => expect(validTracestate(header)).toBe(result));

test("a valid list keeps whole members in their order, and all of them if they fit", () => {
  fc.assert(
    fc.property(members, fc.constantFrom(",", " , ", ",\t", ",,"), (sent, comma) => {
      const header = validTracestate(sent.join(comma));
      expect(header.length).toBeLessThanOrEqual(512);
      expect(header === sent.join()).toBe(sent.join().length <= 512);
      const rest = [...sent];
      for (const one of header.split(",")) expect(rest.splice(0, rest.indexOf(one) + 1)).toContain(one);
    }),
    SEEDED,
  );
});

test("a short member is removed only after every long one, and from the end", () => {
  const short = (list) => list.filter((one) => one.length <= 128);
  fc.assert(
    fc.property(members, (sent) => {
      const kept = validTracestate(sent.join()).split(",");
      expect(short(kept)).toEqual(short(sent).slice(0, short(kept).length));
      expect(short(kept).length === short(sent).length || short(kept).length === kept.length).toBe(true);
    }),
    SEEDED,
  );
});

test("one bad member discards the list", () => {
  const bad = fc.constantFrom("a", "=1", "a=", "A=1", "a =1", "@a=1", "a=1=2", "a=é", "a=1\r\nb: 2");
  fc.assert(
    fc.property(members, bad, fc.nat(31), (sent, spoiled, at) => {
      expect(validTracestate(sent.toSpliced(at, 1, spoiled).join())).toBeUndefined();
    }),
    SEEDED,
  );
});

test("whatever is sent, the result is safe in a header and is taken as it is by the next service", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab1=,, \t\n@é") });
  fc.assert(
    fc.property(fc.oneof(text, fc.anything()), (sent) => {
      const header = validTracestate(sent);
      expect(header ?? "").toMatch(/^[ -~]{0,512}$/);
      expect(validTracestate(header)).toBe(header);
    }),
    SEEDED,
  );
});
