import { AsyncLocalStorage } from "node:async_hooks";
import { expect, test } from "vitest";
import { detached, setCarrier, tracer, withDefault } from "../index.ts";

test("a carrier follows a span, its descendants and bound callbacks, and is left by detached", async () => {
  const other = new AsyncLocalStorage();
  const carrier = { run: (span, fn) => other.run(span?.metadata.name, fn) };
  const log = tracer("app");
  const seen = [];
  const note = () => seen.push(other.getStore());

  await withDefault({ onNewSpan: (span) => span.parent ?? setCarrier(span, carrier) }, async () => {
    const bound = await log.inSpan("outer", async (span) => {
      await null;
      note();
      log.inSpan("inner", note);
      detached(note);
      return span.bind(note);
    });
    note();
    bound();
  });

  expect(seen).toEqual(["outer", "inner", undefined, undefined, "outer"]);
});
