import { expect, test } from "vitest";
import { Unacknowledged } from "./unacknowledged.ts";

test("a channel that answers no message holds only as many as the largest prefetch", () => {
  const waiting = new Unacknowledged();
  const ended = [];
  for (let tag = 1; tag <= 65_537; tag++)
    waiting.add(tag, { complete: (fields) => ended.push([tag, fields]) }).finish();
  expect(ended).toEqual([1, 2].map((tag) => [tag, { outcome: "unacknowledged" }]));
  waiting.decideUpTo(Infinity, "acknowledged");
  expect(ended).toHaveLength(65_537);
});
