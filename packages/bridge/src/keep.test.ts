import { layer, registry } from "@trace/subscriber";
import { expect, test, vi } from "vitest";
import { collect } from "./fixtures/collect.ts";
import { pinoDestination } from "./index.ts";

const write = (name, level) =>
  pinoDestination({ keepPrinted: true }).write(JSON.stringify({ name, level, msg: "hello", password: "x" }));

test("a debug line is kept where an info line would be, with its own level", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const events = collect("info,db=warn");
  for (const name of ["shop", "db", "db"]) write(name, 20);
  expect(events).toMatchObject([{ level: "debug", target: "shop", message: "hello" }]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("add db=debug to TRACE_LOG")]]);
  warn.mockRestore();
});

test("a kept line is redacted, and reaches only the layers that take info", () => {
  const seen = [];
  const sink = (name) => ({ onEvent: ({ fields }) => seen.push([name, fields.password]) });
  registry({ redact: ["password"] })
    .with([layer(sink("all")).withFilter("info"), layer(sink("alerts")).withFilter("error")])
    .init();
  write("shop", 10);
  expect(seen).toEqual([["all", "[redacted]"]]);
});
