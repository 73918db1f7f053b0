import { expect, test, vi } from "vitest";
import { watchCall } from "../index.ts";

const error = new Error("no");
const fail = () => {
  throw error;
};
function add(n) {
  return this.base + n;
}

test.each([
  ["a value", (work) => work()],
  ["an async function's promise", async (work) => work()],
  ["another promise", (work) => Promise.resolve().then(work)],
  // biome-ignore lint/suspicious/noThenProperty: a thenable is what is tested
  ["a thenable", (work) => ({ then: (resolve) => resolve(work()) })],
])("watchCall hears once of the outcome of %s, and passes it on", async (_, fn) => {
  const [done, failed] = [vi.fn(), vi.fn()];
  const call = async (work) => await watchCall(fn, undefined, [work], done, failed);
  expect(await call(() => 7)).toBe(7);
  await expect(call(fail)).rejects.toBe(error);
  expect([done.mock.calls, failed.mock.calls]).toEqual([[[7]], [[error]]]);
});

test("watchCall passes on this and the arguments", () => {
  expect(watchCall(add, { base: 1 }, [2], () => {}, fail)).toBe(3);
});
