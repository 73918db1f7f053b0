import { describe, expect, test } from "vitest";
import { need, RUNTIMES, run } from "./runtimes.ts";

describe.for(RUNTIMES)("in $name", (runtime) => {
  /** How the program ends with its spans enabled, and with them disabled. */
  async function endings(way, context) {
    need(runtime.command, context);
    const all = ["info", "warn"].map((filter) => run(runtime, "rejections.js", { args: [way, filter] }));
    return (await Promise.all(all)).map(({ code, stderr }) => [code, stderr.includes("boom")]);
  }

  test.for(["forgotten", "resolved", "logged", "nested", "scoped"])(
    "a rejected promise that is only %s ends the process at any level",
    async (way, context) => {
      expect(await endings(way, context)).toEqual(Array(2).fill([1, true]));
    },
  );

  test.for(["handled", "caught"])(
    "a rejection that is %s ends the process at no level",
    async (way, context) => {
      expect(await endings(way, context)).toEqual(Array(2).fill([0, false]));
    },
  );
});
