import { createReadStream, readdirSync } from "node:fs";
import { join } from "node:path";
import { rollingFile } from "@trace/appender";
import { tracer, withDefault } from "@trace/core";
import { decodeJsonLines, encodeJsonLine, recordLayer } from "@trace/serde";
import { registry } from "@trace/subscriber";
import { expect, onTestFinished, test, vi } from "vitest";
import { destination } from "../../packages/serde/src/fixtures/harness.ts";
import { tempDirectory } from "../support/process.ts";

const log = tracer("app");

/** Records `program` in rolling files, and replays each file by itself. */
async function replayEach(options, program) {
  const directory = tempDirectory();
  const out = rollingFile({ directory, ...options });
  withDefault(registry().with(recordLayer((record) => out.write(encodeJsonLine(record)))), program);
  await out.close();
  const readers = [];
  for (const name of readdirSync(directory).sort()) {
    const reader = destination();
    for await (const record of decodeJsonLines(createReadStream(join(directory, name))))
      reader.replay(record);
    readers.push(reader);
  }
  return readers;
}

test("a file that rolled by the hour has its callsites, and the spans that were open", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.parse("2026-01-31T09:59:59.999Z") });
  onTestFinished(() => vi.useRealTimers());
  const [, second] = await replayEach({ rotation: "hourly" }, () =>
    log.inSpan("job", () => {
      log.info("before");
      vi.advanceTimersByTime(1);
      log.info("after");
    }),
  );
  expect(second.steps).toEqual(["new job", "job > after", "close job"]);
  expect(second.events[0].metadata.target).toBe("app");
});

test("files that rolled by size lose no event when each is read alone", async () => {
  const readers = await replayEach({ maxBytes: 2000 }, () => {
    for (let n = 0; n < 40; n++) log.inSpan("job", () => log.warn("done", { n }));
  });
  expect(readers.length).toBeGreaterThan(5);
  expect(readers.flatMap(({ errors }) => errors)).toEqual([]);
  const numbers = readers.flatMap(({ events }) => events.map(({ fields }) => fields.n));
  expect(numbers.sort((a, b) => a - b)).toEqual([...Array(40).keys()]);
});
