import { expect, test } from "vitest";
import { startExample } from "../support/process.ts";

test("the example puts four kinds of logging under one span and one filter", async () => {
  const { stdout, stderr, code } = await startExample("bridge/main.ts").done;
  expect({ stderr, code }).toEqual({ stderr: "", code: 0 });
  const lines = stdout.split("\n").filter((line) => line.includes("checkout{"));
  const usual = (user, id) => [
    ` INFO checkout{user="${user}"}: billing: card charged cents=1250`,
    ` WARN checkout{user="${user}"}: console: the receipt printer is out of paper`,
    ` INFO checkout{user="${user}"}: http: order placed reqId="${id}" items=3`,
  ];
  const debug = 'DEBUG checkout{user="42"}: db:pool: took connection 1 of 10';
  expect(lines).toEqual([...usual(7, "req-1"), debug, ...usual(42, "req-2")]);
});
