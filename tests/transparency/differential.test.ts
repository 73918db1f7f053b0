import { setImmediate as turn } from "node:timers/promises";
import { currentDispatch, setGlobalDefault, tracer } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { EnvFilter, registry } from "@trace/subscriber";
import fc from "fast-check";
import { expect, test } from "vitest";
import { allowedUnder } from "./allowed.ts";
import { interpret, root } from "./programs.ts";
import { collectRejections } from "./unhandled.ts";

test("with no subscriber, and at off, info and trace, a program does what it does untraced but for the allowed microtask", async () => {
  const rejections = collectRejections();
  async function observe(program, log) {
    const effects = interpret(program, log);
    await turn();
    return {
      effects,
      unhandled: rejections
        .splice(0)
        .map(({ error }) => error.message)
        .sort(),
    };
  }

  const programs = fc.sample(root, 5 * fc.readConfigureGlobal().numRuns);
  let forgetful = 0;

  // A global default cannot be taken back, so each setting runs all the programs before the next is made.
  expect(currentDispatch()).toBeUndefined();
  const lines = { off: 0, info: 0, trace: 0 };
  const errors = [];
  for (const filter of [undefined, "off", "info", "trace"]) {
    if (filter !== undefined) {
      const layer = fmtLayer({
        format: json(),
        spanEvents: ["new", "enter", "exit", "close"],
        writer: () => void lines[filter]++,
      });
      const subscriber = registry({ onError: (error) => errors.push(error) });
      setGlobalDefault(subscriber.with(EnvFilter.parse(filter)).with(layer));
    }
    for (const program of programs) {
      const place = `${filter ?? "no subscriber"}: ${JSON.stringify(program)}`;
      const expected = await observe(program, allowedUnder(filter ?? "off"));
      expect(await observe(program, tracer("app")), place).toEqual(expected);
      if (filter === "trace" && expected.unhandled.length > 0) forgetful++;
    }
  }
  expect(forgetful).toBeGreaterThan(10);
  expect(errors).toEqual([]);
  expect([lines.off, lines.info > 0, lines.trace > lines.info]).toEqual([0, true, true]);
});
