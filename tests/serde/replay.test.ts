import { withDefault } from "@trace/core";
import { compact, fmtLayer, full, json, logfmt, pretty } from "@trace/fmt";
import { recordLayer, replayer } from "@trace/serde";
import { registry } from "@trace/subscriber";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chunked } from "../../packages/serde/src/fixtures/harness.ts";
import { CODECS } from "./codecs.ts";
import { anyProgram, execute } from "./programs.ts";

/** A subscriber that prints in every format, with times, locations and span events. */
function printer(filter) {
  const lines = [];
  const errors = [];
  const layers = [full, compact, pretty, json, logfmt].map((format) =>
    fmtLayer({
      format: format({ location: true }),
      writer: (line) => lines.push(line),
      spanEvents: ["new", "enter", "exit", "close"],
    }).withFilter(filter),
  );
  return { lines, errors, subscriber: registry({ onError: (error) => errors.push(error) }).with(layers) };
}

const anyFilter = fc.constantFrom(
  "trace",
  "trace",
  "info",
  "debug,app::db=off",
  "warn,[request{user=1}]=trace",
);
const anyChunks = fc.array(fc.integer({ min: 1, max: 4000 }), { minLength: 1, maxLength: 4 });

test.each(CODECS)(
  "any program replayed through $name prints what it printed directly",
  { timeout: 180_000 },
  async (codec) => {
    let printed = "";
    const replaysAlike = async (program, filter, restateEvery, sizes) => {
      const records = [];
      const direct = printer(filter);
      const recorder = recordLayer((record) => records.push(record), {
        location: true,
        resumptions: true,
        restateEvery,
      });
      await withDefault(direct.subscriber.with(recorder), () => execute(program));

      const replayed = printer(filter);
      const replay = replayer(replayed.subscriber);
      for await (const record of codec.decode(chunked(codec.encode(records), sizes))) replay(record);

      expect([...direct.errors, ...replayed.errors]).toEqual([]);
      expect(replayed.lines).toEqual(direct.lines);
      expect(structuredClone(records)).toEqual(records);
      printed += direct.lines.join("");
    };
    await fc.assert(
      fc.asyncProperty(anyProgram, anyFilter, fc.constantFrom(1, Infinity), anyChunks, replaysAlike),
    );

    // The programs have to reach what is hardest to carry.
    for (const part of ["time.busy=", "raised in", "caused by", "[Circular]", "programs.ts:", "base64:"]) {
      expect(printed.includes(part), part).toBe(true);
    }
  },
);
