import { stripVTControlCharacters } from "node:util";
import { clock, debug, display, tracer } from "@trace/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { failure, log, print, records } from "../fixtures/print.ts";
import { compact, full, json, logfmt, pretty, template } from "../index.ts";

/** What every format promises. */
const FORMATS = {
  full,
  compact,
  pretty,
  json,
  logfmt,
  "flat json": (options) => json({ flatten: true, spanFields: true, ...options }),
  template: (options) => template("{time} {level} {target} {spans} {location} {message} {fields}", options),
};

const UNSAFE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u;

const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        "\n",
        "\r",
        "\x1b[2J",
        "\x9b",
        "\u2028",
        "\u202e",
        "\ud800",
        "\0",
        '"',
        "\\",
        "ERROR forged",
      ),
      fc.string({ unit: "binary", maxLength: 3 }),
    ),
  )
  .map((parts) => parts.join(""));

const fail = () => {
  throw new Error("no\nway");
};

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const traps = { get: fail, has: fail, ownKeys: fail };
const HOSTILE = [
  revoked,
  () => new Proxy(new Error("e"), traps),
  () => new Proxy([], traps),
  () => new Proxy(() => {}, traps),
  () => new Proxy({}, { get: () => true }),
  () => ({ toJSON: fail }),
  () => ({ toJSON: () => undefined }),
  () => ({ [Symbol.toStringTag]: "Map" }),
  () =>
    Object.defineProperties(new Error("e"), {
      message: { get: fail },
      name: { value: revoked() },
      cause: { get: fail },
    }),
  () =>
    Object.assign(new Error("e"), {
      message: Object.assign(() => {}, { toString: fail }),
      stack: 1n,
      errors: revoked(),
    }),
  () => Object.assign(() => {}, { toString: fail }),
  () => display(Object.create(null)),
  () => debug(revoked()),
  () => Symbol("a\nb"),
  () => {
    const error = new Error("loop");
    return Object.assign(error, { cause: error, errors: [error] });
  },
];

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  withSparseArray: true,
  withUnicodeString: true,
  maxDepth: 3,
});
const value = fc.oneof(
  anything,
  fc.nat(HOSTILE.length - 1).map((index) => HOSTILE[index]),
);
const nestings = [(v) => v, (v) => [v], (v) => ({ v }), (v) => new Error("e", { cause: v })];

function expectOneRecord(name, written) {
  expect(written).toHaveLength(1);
  const [first, ...rest] = written[0].replace(/\n\n?$/, "").split("\n");
  expect([first, ...rest].filter((line) => UNSAFE.test(line))).toEqual([]);
  expect(rest.filter((line) => !line.startsWith("    "))).toEqual([]);
  if (name.includes("json") || name === "logfmt") expect(rest).toEqual([]);
  if (name.includes("json")) JSON.parse(first);
}

describe.each(Object.entries(FORMATS))("%s", (name, make) => {
  test("no text can forge a record or reach the terminal as a control", () => {
    fc.assert(
      fc.property(hostileText, (text) => {
        const error = Object.assign(new Error(text, { cause: new Error(text) }), {
          name: text,
          [`k${text}`]: text,
        });
        const fields = { [text]: text, error, shown: display(text), nested: { [text]: [text] } };
        const location = { file: text, line: 1 };
        const program = () =>
          tracer(text).inSpan(text, fields, (span) => {
            span.fail(error);
            tracer(text).info(text, fields, { location });
          });
        expectOneRecord(name, records(make({ location: true, time: () => text }), program));
      }),
    );
  });

  test("any value gives one whole record, in which its neighbours survive", () => {
    fc.assert(
      fc.property(value, fc.constantFrom(...nestings), (given, nest) => {
        const fields = {
          before: "kept1",
          v: nest(HOSTILE.includes(given) ? given() : given),
          after: "kept2",
        };
        const written = records(make(), () => log.inSpan("s", fields, () => log.info("m", fields)));
        expectOneRecord(name, written);
        expect(written[0]).toMatch(/kept1.*kept2/);
      }),
      { numRuns: 500 },
    );
  });

  test("an error shows its name, message, stack, properties, causes and the spans that it came through", () => {
    const error = failure("outer", { cause: failure("inner") }, { code: "E_CODE" });
    const text = print(make(), () => {
      log.inSpan("origin", { user: "u42" }, (span) => span.fail(error));
      log.error("far away", { anyKey: error });
    });
    for (const part of ["Error", "outer", "at f (a.ts:1:1)", "E_CODE", "inner", "origin", "u42"])
      expect(text).toContain(part);
  });

  test("an error's span trace leaves out the spans that the layer cannot see", () => {
    const error = failure("e");
    const program = () => {
      log.inSpan("shown", () => log.inSpan("hidden", {}, { level: "debug" }, (span) => span.fail(error)));
      log.error("m", error);
    };
    const text = print(make(), program, { filter: "info", others: { onEvent() {} } });
    expect([text.includes("shown"), text.includes("hidden")]).toEqual([true, false]);
  });

  test("a hundred megabytes anywhere are cut with a mark, and a record stays near its limit", () => {
    const huge = "x".repeat(1e8);
    const many = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`f${n}`, huge]));
    const error = Object.assign(new Error("e"), { message: huge, stack: huge });
    const text = print(make({ limits: { maxStringLength: 10_000, maxBytes: 50_000 } }), () =>
      log.inSpan("s", { huge }, () => log.info(huge, { error, list: Array(1e6).fill(0), ...many })),
    );
    expect(text).toContain("…[99990000 more characters]");
    expect(text.length).toBeLessThan(150_000);
  });

  test("colour adds nothing but escape codes, and there are none when it is off", () => {
    const error = failure("e");
    const program = () =>
      clock.at({ wall: 0, monotonic: 0 }, () => log.inSpan("s", { a: 1 }, () => log.warn("m", { error })));
    const [plain, coloured] = [false, true].map((ansi) => print(make(), program, { ansi }));
    expect([plain.includes("\x1b"), stripVTControlCharacters(coloured)]).toEqual([false, plain]);
    expect(coloured !== plain).toBe(!name.includes("json") && name !== "logfmt");
  });

  test("it shows the location when asked, and leaves out what is switched off", () => {
    const program = () => log.info("m");
    expect(print(make({ location: true }), program)).toMatch(
      /[ "=]packages\/fmt\/src\/format\/format\.test\.ts\b.*\d+/,
    );
    expect(print(make({ time: false, level: false, target: false, location: false }), program)).not.toMatch(
      /\d|info|app/i,
    );
  });

  test("another layer can use it, at the same time as a layer that sees other spans", () => {
    const format = make({ time: false });
    const seen = [];
    const others = { onEvent: (event, ctx) => void seen.push(format.format(event, ctx)) };
    const program = () =>
      log.inSpan("outer", () =>
        log.inSpan("detail", {}, { level: "debug" }, () => [1, 2].map(() => log.info("m"))),
      );
    const own = records(format, program, { filter: "info", others });
    expect([...own, ...seen].map((line) => line.includes("detail"))).toEqual([false, false, true, true]);
  });
});
