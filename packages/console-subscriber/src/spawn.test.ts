import { expect, test } from "vitest";
import { spawn } from "./spawn.ts";

test("with no debugger, the function runs at once and its outcome becomes a promise", async () => {
  let ran = false;
  const result = spawn("a", () => (ran = true));
  expect([ran, await result]).toEqual([true, true]);
  await expect(spawn("a", () => JSON.parse("{"))).rejects.toThrow(SyntaxError);
});

test("a promise in place of a function is refused, with the mend", () => {
  expect(() => spawn("a", Promise.resolve())).toThrow('write spawn("name", () => work())');
});
