import { setGlobalDefault } from "@trace/core";
import { fmtLayer } from "@trace/fmt";
import { Operation } from "@trace/instrument";
import { and, or, registry, reloadable, sample } from "@trace/subscriber";
import { describe, expect, test } from "vitest";
import { FRAMEWORKS } from "./frameworks.ts";
import { listen, until } from "./harness.ts";

const unsampled = () => or(and("info", sample(0)), "warn");

const SET_UPS = {
  "the manual's sampling": (lines) => [unsampled(), lines],
  "sampling on one layer": (lines) => lines.withFilter(unsampled()),
  "a layer at warn, beside one at info": (lines, other) => [
    lines.withFilter("warn"),
    other.withFilter("info"),
  ],
};

function install(setUp) {
  const [lines, others] = [[], []];
  const into = (list) => fmtLayer({ format: "json", writer: (line) => void list.push(JSON.parse(line)) });
  setGlobalDefault(registry().with(setUp(into(lines), into(others))));
  return { lines, others };
}

function failQuery() {
  const fields = { statement: "select 1", path: undefined, "otel.kind": "client" };
  new Operation({ name: "query", fields }).fail(undefined);
}

async function failRequest(create, lines) {
  const handle = () => failQuery() ?? Promise.reject(new Error("boom"));
  const origin = await listen(await create({ filter: reloadable("info"), handle }));
  await fetch(`${origin}/orders/7`, { headers: { "x-request-id": "r1" } });
  await until(() => lines.length === 2);
}

const durationMs = expect.any(Number);

describe.each(Object.entries(SET_UPS))("under %s", (_, setUp) => {
  test.for(FRAMEWORKS)("the failures in a request of $name say which request", async ({ create, routes }) => {
    const { lines } = install(setUp);
    await failRequest(create, lines);
    expect(lines.map(({ fields: { status, ...fields } }) => fields)).toEqual([
      { message: "query failed", statement: "select 1", requestId: "r1", durationMs },
      {
        message: "request failed",
        method: "GET",
        path: "/orders/7",
        route: routes ? "/orders/:id" : undefined,
        requestId: "r1",
        durationMs,
        error: expect.objectContaining({ message: "boom" }),
      },
    ]);
  });

  test("the warning of an operation outside any request says which work it was", () => {
    const { lines } = install(setUp);
    failQuery();
    expect(lines.map(({ fields }) => fields)).toEqual([
      { message: "query failed", statement: "select 1", durationMs },
    ]);
  });
});

test("a layer that shows the spans does not get their fields twice", async () => {
  const { lines, others } = install(SET_UPS["a layer at warn, beside one at info"]);
  await failRequest(FRAMEWORKS[0].create, lines);
  expect(others.map(({ fields }) => Object.keys(fields))).toEqual([
    ["message", "durationMs"],
    ["message", "durationMs", "error"],
  ]);
});
