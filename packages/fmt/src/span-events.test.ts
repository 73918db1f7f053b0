import { setTimeout as sleep } from "node:timers/promises";
import { flush } from "@trace/core";
import { reloadable } from "@trace/subscriber";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Duration } from "./duration.ts";
import { log, print, records } from "./fixtures/print.ts";
import { fmtLayer, full, json } from "./index.ts";

// Only the clocks are fake, and the tests move them, so each duration is exact. The awaits are real.
beforeEach(() => vi.useFakeTimers({ toFake: ["performance", "Date"] }));
afterEach(() => vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTime(ms);

/** A wait during which `ms` pass outside every span. */
function idler() {
  const waiting = [];
  const timer = setInterval(() => waiting.shift()?.(), 1);
  const idle = (ms) => new Promise((resolve) => waiting.push(() => resolve(pass(ms))));
  return { idle, [Symbol.dispose]: () => clearInterval(timer) };
}

async function closes(fn, options) {
  const lines = await records(json({ flatten: true }), fn, { spanEvents: ["close"], ...options });
  return lines
    .map((line) => JSON.parse(line))
    .map((line) => [line.span.name, line["time.busy"], line["time.idle"]]);
}

test("span events are parented to their span, and no other layer sees them", async () => {
  const onEvent = vi.fn();
  const program = () => log.inSpan("a", { n: 1 }, { level: "warn" }, () => sleep(1));
  const lines = await records(full({ time: false }), program, {
    spanEvents: ["new", "enter", "exit", "close"],
    others: { onEvent },
  });
  expect(lines).toEqual(["new", "enter", "exit", "close"].map((step) => ` WARN a{n=1}: app: ${step}\n`));
  expect(onEvent).not.toHaveBeenCalled();
});

test("busy and idle are true across awaits, and a parent's busy time includes its children's", async () => {
  using loop = idler();
  const program = () =>
    log.inSpan("parent", async () => {
      pass(1);
      await loop.idle(100);
      pass(2);
      await log.inSpan("child", async () => {
        pass(4);
        await loop.idle(200);
        pass(8);
      });
    });
  expect(await closes(program)).toEqual([
    ["child", 12, 200],
    ["parent", 15, 300],
  ]);
});

test("the work of a child that the layer cannot see counts for the parent", async () => {
  using loop = idler();
  const program = () =>
    log.inSpan("parent", () =>
      log.inSpan("hidden", {}, { level: "debug" }, () => loop.idle(100).then(() => pass(7))),
    );
  expect(await closes(program, { filter: "info", others: { onEvent() {} } })).toEqual([["parent", 7, 100]]);
});

test("a 5 ms request that leaves a 500 ms child behind reports 5 ms", async () => {
  using loop = idler();
  const program = () =>
    log.inSpan("request", () => {
      pass(5);
      return [log.inSpan("child", () => loop.idle(400).then(() => pass(100)))];
    })[0];
  expect(await closes(program)).toEqual([
    ["request", 5, 0],
    ["child", 100, 400],
  ]);
});

test("timestamps follow a jumping wall clock, durations ignore it, and flush resolves under fake timers", async () => {
  vi.useFakeTimers({ now: Date.UTC(2026, 0, 31) });
  const hour = 3_600_000;
  const program = () => {
    log.inSpan("a", () => {
      vi.setSystemTime(Date.now() + 8 * hour);
      log.info("forward");
      vi.setSystemTime(Date.now() - hour);
      pass(3);
    });
    return flush();
  };
  expect(await records(full(), program, { spanEvents: ["close"] })).toEqual([
    "2026-01-31T08:00:00.000Z  INFO a: app: forward\n",
    "2026-01-31T07:00:00.003Z  INFO a: app: close time.busy=3.00ms time.idle=0.00ns\n",
  ]);
});

test("a layer that never saw a span open closes it without durations", () => {
  const slot = reloadable(undefined);
  const lines = [];
  const late = fmtLayer({
    format: full({ time: () => "T" }),
    spanEvents: ["close"],
    writer: (line) => lines.push(line),
  });
  print(full(), () => log.inSpan("a", () => slot.reload(late)), { others: slot });
  expect(lines).toEqual(["T  INFO a: app: close\n"]);
});

test("a duration has three significant digits", () => {
  const all = [0.000_412, 0.9994, 0.9996, 9.996, 12, 1500, 7_200_000, -1].map((ms) =>
    String(new Duration(ms)),
  );
  expect(all).toEqual(["412ns", "999µs", "1.00ms", "10.0ms", "12.0ms", "1.50s", "7200s", "0.00ns"]);
});
