import { expect, test } from "vitest";
import { startExample } from "../support/process.ts";

test("the example's lines have locations, no trace call, and one user's debug work alone", async () => {
  const { stdout, stderr, code } = await startExample("build-plugin/main.ts").done;
  expect([stderr, code]).toEqual(["", 0]);
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringMatching(/user=7.*app\/shop\.ts:21.*order placed/),
    expect.stringMatching(/user=42.*app\/shop\.ts:20.*pricing/),
    expect.stringMatching(/user=42.*app\/shop\.ts:21.*order placed/),
    expect.stringMatching(/done explanations=1$/),
  ]);
});
