import { debug, display } from "@trace/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { log, print, records } from "../../fixtures/print.ts";
import { full, logfmt, template } from "../../index.ts";
import { ByteWriter } from "../../sink/byte-writer.ts";
import { pairsText } from "./logfmt-pairs.ts";
import { textFormat } from "./painter.ts";

const text = fc.oneof(
  fc.constantFrom(
    "a",
    "a b",
    "é",
    'q"',
    "x=1",
    "\n",
    "l".repeat(300),
    "time",
    "_msg",
    "error",
    "error.message",
  ),
  fc.string({ unit: "binary", minLength: 1, maxLength: 5 }),
);
const odd = fc.constantFrom(
  undefined,
  null,
  "",
  1n,
  [1],
  new Date(0),
  new Error("no"),
  display("x y"),
  debug({ a: 1 }),
);
const fields = fc.dictionary(text, fc.oneof(text, fc.double(), fc.boolean(), odd), { maxKeys: 3 });
const spans = fc.array(fc.tuple(text, fields), { minLength: 1, maxLength: 3 });
const events = fc.array(fc.tuple(text, fields, fc.option(fields)), { minLength: 1, maxLength: 3 });

/** Logs each event often enough for every cache to be used, and may record in between. */
function play([first, ...rest], calls, innermost) {
  if (first !== undefined) return log.inSpan(...first, (span) => play(rest, calls, span));
  for (const [message, values, recorded] of calls) {
    for (let count = 0; count < 10; count++) log.info(message, values);
    if (recorded) innermost.record(recorded);
  }
}

test("the bytes of full are what the same parts give as strings", () => {
  const parts = template("{level} {spans}: {target}: {message} {fields}|");
  fc.assert(
    fc.property(spans, events, (scope, calls) => {
      const expected = records(parts, () => play(scope, calls)).map(
        (line) => ` ${line.replace(/ ?\|\n/, "\n")}`,
      );
      expect(records(full({ time: false }), () => play(scope, calls))).toEqual(expected);
    }),
  );
});

test("the bytes of logfmt's fields are what its general way gives", () => {
  const reserved = new Set(["time", "level", "target", "span", "msg"]);
  const general = textFormat({}, (painter) =>
    pairsText(painter, [painter.event, ...painter.ctx.scope(painter.event).reverse()], reserved),
  );
  fc.assert(
    fc.property(spans, events, (scope, calls) => {
      const run = () =>
        play(
          scope.map(([, values]) => ["s", values]),
          calls.map(([, ...rest]) => ["m", ...rest]),
        );
      const found = records(logfmt(), run).map((line) =>
        line.slice(line.indexOf(" msg=m") + " msg=m".length, -1),
      );
      expect(found).toEqual(records(general, run));
    }),
  );
});

function written(format, fn, ansi) {
  let all = "";
  records(format, fn, { ansi, writer: new ByteWriter((bytes) => (all += Buffer.from(bytes))) });
  return all;
}

test("a writer of bytes gets the same colors as a writer of strings", () => {
  const run = () => play([["s", { a: 1 }]], [["m", { b: "x" }]]);
  const expected = print(full({ time: false }), run, { ansi: true });
  const inner = full({ time: false });
  const wrapper = { format: inner.format, encode: (event, ctx, out) => inner.encode(event, ctx, out) };
  expect(written(wrapper, run, true)).toBe(expected);
  expect(expected).toContain("\x1b[36ma\x1b[0m");
  expect(written(full({ time: false }), run, true)).toBe(expected);
});

test.each([
  [true, "bytes true\n"],
  [undefined, "text true\n"],
])("with encodesColors: %s, a record with colors is %j", (encodesColors, expected) => {
  const format = {
    encodesColors,
    format: (_event, _ctx, ansi) => `text ${ansi}\n`,
    encode: (...[, , out, ansi]) => out.text(`bytes ${ansi}\n`),
  };
  expect(written(format, () => log.info("m"), true)).toBe(expected);
});

test("an object in a span is shown as it is at each line", () => {
  const cart = [];
  const lines = records(full({ time: false }), () =>
    log.inSpan("s", { cart }, () => {
      for (const item of [1, 2]) log.info(String(cart.push(item)));
    }),
  );
  expect(lines).toEqual([" INFO s{cart=[1]}: app: 1\n", " INFO s{cart=[1,2]}: app: 2\n"]);
});

test("a format that replaces the method of a built-in one is the one that is used", () => {
  const format = () => "mine\n";
  for (const mine of [{ ...full(), format }, Object.assign(full(), { format })]) {
    expect(written(mine, () => log.info("m"))).toBe("mine\n");
  }
});
