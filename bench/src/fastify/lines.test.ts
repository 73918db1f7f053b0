import { expect, test } from "vitest";
import { checkLines } from "./lines.ts";

const common = { time: 1, level: 30, method: "GET", path: "/orders/7", route: "/orders/:id", requestId: "a" };
const handled = { ...common, msg: "order read", id: "7", items: 3, paid: true };
const completed = { ...common, msg: "request completed", status: 200, durationMs: 1 };
const check = (...records) =>
  checkLines("peer", records.map((one) => `${JSON.stringify(one)}\n`).join(""), 1);

test("a service that skips a line, a field or a request's id is caught", () => {
  expect(() => check(handled, completed)).not.toThrow();
  expect(() => check(handled)).toThrow("wrote 1 lines");
  expect(() => check(handled, { ...completed, route: undefined })).toThrow("left something out");
  expect(() => check(handled, { ...completed, requestId: "b" })).toThrow("an id of their own");
});
