import { expect, test } from "vitest";
import { jsonLines, startExample } from "../support/process.ts";

test("the example follows a request into a second service, and turns on debug events for one order", async () => {
  const { stdout, stderr, code } = await startExample("http/main.ts", { env: { TRACE_FORMAT: "json" } }).done;
  expect([stderr, code]).toEqual(["", 0]);
  expect(stdout).not.toMatch(/secret|Bearer/);
  const lines = jsonLines(stdout).map(
    ({ fields, spans }) => `${spans[0].requestId} ${spans[0].path} ${fields.message}`,
  );
  expect(lines.filter((line) => line.startsWith("req-1")).sort()).toEqual([
    "req-1 /orders/7 fetch completed",
    "req-1 /orders/7 request completed",
    "req-1 /price request completed",
  ]);
  expect(lines.filter((line) => line.endsWith("priced"))).toEqual(["req-3 /orders/8 priced"]);
});
