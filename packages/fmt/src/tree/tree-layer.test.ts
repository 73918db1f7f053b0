import { clock, withDefault } from "@trace/core";
import { registry } from "@trace/subscriber";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure, log, parsed } from "../fixtures/print.ts";
import { json, treeLayer } from "../index.ts";
import { widthOf, wrap, wrapJson } from "./wrap.ts";

function trees(options, fn, settings = {}) {
  const written = [];
  const layer = treeLayer({
    time: false,
    ascii: false,
    writer: (text) => void written.push(text),
    ...options,
  });
  const onError = (error) => expect.soft(error).toBeUndefined();
  withDefault(registry({ onError, ...settings }).with(layer), () => fn(written, layer));
  return written;
}

const at = (time, fn) => clock.at({ wall: time, monotonic: time }, fn);

test("a root is printed whole when it closes, with durations and shares, and an event outside at once", () => {
  const written = trees({ time: () => "09:30:00.000" }, () => {
    const request = at(0, () => log.span("request", { id: 7, "otel.kind": "server" }));
    const query = at(10, () => log.span("query", {}, { parent: request }));
    at(20, () => log.debug("row read", { id: 7, rows: 1 }, { parent: query }));
    at(30, () => log.info("tick"));
    at(50, () => query.end());
    at(100, () => request.end());
  });
  expect(written).toEqual([
    "09:30:00.000  INFO app: tick\n",
    `09:30:00.000       request [100ms] id=7
     +10.0ms       └─ query [40.0ms 40%]
     +20.0ms DEBUG    └─ row read rows=1
`,
  ]);
});

test("a consumer's span is printed only if something happened in it", () => {
  const written = trees({}, () => {
    log.inSpan("quiet", { "otel.kind": "consumer" }, () => {});
    log.inSpan("loud", { "otel.kind": "consumer" }, () => log.info("heard"));
    log.inSpan("plain", () => {});
  });
  expect(written.map((text) => /[a-z]+/.exec(text)[0])).toEqual(["loud", "plain"]);
});

test("an error marks each span that it leaves, and is shown once, with its cause", () => {
  const fail = () => {
    throw failure("no stock", { cause: failure("empty") });
  };
  const [text] = trees({ ascii: true }, () =>
    expect(() => log.inSpan("a", () => log.inSpan("b", fail))).toThrow(),
  );
  expect(text).toMatch(
    /^ +a ! failed\n +`- b ! failed\n +error: Error: no stock\n.*\n +caused by: Error: empty\n.*\n$/,
  );
});

test("a library's frames are dim, and the program's are not", () => {
  const error = failure(
    "x",
    {},
    { stack: "Error: x\n    at f (/a/node_modules/pg/b.js:1:1)\n    at g (a.ts:1:1)" },
  );
  const [text] = trees({ ansi: true }, () => log.error("failed", { error }));
  expect(text).toContain("\x1b[2m  at f (pg/b.js:1:1)\x1b[0m\n");
  expect(text).toContain(" at g (a.ts:1:1)\n");
});

test("a long object is indented, a long line is wrapped, and hidden fields are left out", () => {
  const order = { items: ["kettle", "tea"], address: { city: "Lisbon" } };
  const [text] = trees({ width: 44, hide: ["x.*"] }, () => log.info("a b ".repeat(12), { order, "x.y": 1 }));
  expect(text.split("\n").filter((line) => line.length > 44)).toEqual([]);
  expect(text).toMatch(/order=\{\n +"items":\["kettle","tea"\],\n +"address":\{"city":"Lisbon"\}\n +\}\n$/);
});

test("a value is shown as it was when it was logged, redacted and escaped", () => {
  const work = () => {
    const user = { name: "a\x1b[2J\n", password: "s3cret" };
    log.inSpan("s\n", (span) => {
      log.info("m\x1b", { user });
      user.name = "later";
      span.fail(new Error("postgres://u:s3cret@db"));
    });
  };
  const [text] = trees({}, work, { redact: { keys: ["password"], patterns: "secrets" } });
  for (const absent of ["s3cret", "later", "\x1b"]) expect(text).not.toContain(absent);
});

test("however spans and events come, each event is printed once, and no part is over the limit", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom("span", "event", "end"), fc.nat()), { maxLength: 60 });
  fc.assert(
    fc.property(steps, fc.integer({ min: 1, max: 20 }), (all, maxItems) => {
      const logged = [];
      const written = trees({ maxItems }, (_, layer) => {
        const spans = [null];
        for (const [index, [step, choice]] of all.entries()) {
          const parent = spans[choice % spans.length];
          if (step === "span") spans.push(log.span("s", {}, { parent }));
          else if (step === "end") parent?.end();
          else log.info(`e${logged.push(index)}.`, {}, { parent });
        }
        layer.flush();
      });
      const events = written.map((text) => text.match(/e\d+\./g) ?? []);
      expect(events.flat().sort()).toEqual(logged.map((_, index) => `e${index + 1}.`).sort());
      expect(Math.max(0, ...events.map(({ length }) => length))).toBeLessThanOrEqual(maxItems);
    }),
  );
});

test("a root that stays open is printed after a while, and the rest when it closes", async () => {
  let span;
  const written = trees({ maxWaitMs: 5 }, () => {
    span = log.span("job");
    log.info("begun", {}, { parent: span });
  });
  await expect.poll(() => written).toEqual(["      job [open]\n INFO └─ begun\n"]);
  span.end();
  expect(written[1]).toBe("      job [continued]\n");
});

test("wrapping and spreading lose no character, and wrapping keeps the width", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme", maxLength: 80 }), fc.jsonValue(), (text, value) => {
      const lines = wrap([{ text }], 24);
      expect([lines.join(""), lines.filter((line) => widthOf(line) > 24)]).toEqual([text, []]);
      expect(JSON.stringify(JSON.parse(wrapJson(JSON.stringify(value), 10).join("\n")))).toBe(
        JSON.stringify(value),
      );
    }),
  );
});

test("an unknown option is refused", () => {
  expect(() => treeLayer({ columns: 80 })).toThrow(/width/);
});

test("json's spanIds tells like spans apart, and says when each opened", () => {
  const [first, second] = parsed(json({ spanIds: true }), () => {
    for (const time of [5, 9]) at(time, () => log.inSpan("s", { spanId: 1 }, () => log.info("a")));
  });
  expect(first.spans).toEqual([
    { _spanId: 1, spanId: expect.any(String), spanStart: 5, spanTarget: "app", name: "s" },
  ]);
  expect(second.span.spanId).not.toBe(first.span.spanId);
});
