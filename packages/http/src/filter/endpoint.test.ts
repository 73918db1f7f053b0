import { setGlobalDefault } from "@trace/core";
import { registry, reloadable } from "@trace/subscriber";
import { expect, test } from "vitest";
import { filterEndpoint } from "./endpoint.ts";

test("a change is logged with what it replaced, and text may be split anywhere between chunks", async () => {
  const [filter, events] = [reloadable("info"), []];
  setGlobalDefault(
    registry()
      .with(filter)
      .with({ onEvent: (event) => events.push(event) }),
  );
  const chunks = ReadableStream.from(
    [...Buffer.from("warn,café=debug\n")].map((byte) => Uint8Array.of(byte)),
  );
  expect((await filterEndpoint(filter)("PUT", { chunks })).text).toBe("warn,café=debug\n");
  expect(events).toMatchObject([
    { message: "filter changed", fields: { previous: "info", current: "warn,café=debug" } },
  ]);
});

test("an endless body is refused", async () => {
  async function* endless() {
    for (;;) yield new Uint8Array(10_000).fill(97);
  }
  expect((await filterEndpoint(reloadable("info"))("PUT", { chunks: endless() })).status).toBe(413);
});

test("a filter that cannot be reloaded is refused at set-up", () => {
  expect(() => filterEndpoint("info")).toThrow('make it with reloadable("info")');
});
