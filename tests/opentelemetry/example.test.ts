import { expect, test } from "vitest";
import { startExample } from "../support/process.ts";

test("the example shows one trace over two processes, and its id on every line of both", async () => {
  const { stdout, stderr, code } = await startExample("opentelemetry/main.ts").done;
  expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
  const [lines, heading, tree] = stdout.split("\n\n");
  expect(tree.split("\n")).toEqual([
    "checkout [shop]: order placed",
    "  GET [shop]: fetch completed",
    "    GET /stock/:item [stock]: request completed",
    "      SELECT stock [stock]: counted",
    "",
  ]);
  const [traceId] = heading.match(/[0-9a-f]{32}/);
  expect(lines.split("\n").sort()).toEqual(
    [
      "shop INFO fetch completed",
      "shop INFO order placed",
      "stock INFO counted",
      "stock INFO request completed",
    ].map((line) => `${traceId} ${line}`),
  );
});
