import { clock } from "@trace/core";
import { expect, test } from "vitest";
import { log, run, witness } from "../fixtures/witness.ts";

const identifiedBy = ["id", "path", "missing"];
const fieldsOf = ({ events }) => events.map(({ fields }) => fields);

function fail(fields) {
  log.inSpan("request", { id: 1, path: "/a", other: true }, () =>
    log.inSpan("step", { id: 2 }, { level: "warn" }, () => log.error("failed", fields, { identifiedBy })),
  );
}

test("each layer gets the identifying fields of just the spans that it cannot see, the nearest first", () => {
  const [info, warn, error] = [witness(), witness(), witness()];
  run([info.withFilter("info"), warn.withFilter("warn"), error.withFilter("error")], () => fail({ n: 1 }));
  expect([info, warn, error].flatMap(fieldsOf)).toEqual([
    { n: 1 },
    { path: "/a", n: 1 },
    { id: 2, path: "/a", n: 1 },
  ]);
});

test("the event keeps its own fields and its time, and what is added is redacted", () => {
  const seen = witness();
  const redact = { paths: ["path"], patterns: [/failed/g] };
  run(
    [seen.withFilter("error"), witness()],
    () => clock.at({ wall: 5, monotonic: 0 }, () => fail({ id: 3 })),
    {
      redact,
    },
  );
  expect(seen.events).toMatchObject([
    { time: 5, message: "[redacted]", fields: { id: 3, path: "[redacted]" } },
  ]);
});

test("an identifiedBy that is no list is ignored", () => {
  const seen = witness();
  run([seen.withFilter("error"), witness()], () =>
    log.inSpan("request", { id: 1 }, () => log.error("failed", {}, { identifiedBy: "id" })),
  );
  expect(fieldsOf(seen)).toEqual([{}]);
});

test("a span of another subscriber lends nothing, since it was not redacted", () => {
  const seen = witness();
  const inner = () => log.error("failed", {}, { identifiedBy });
  run(witness(), () => log.inSpan("request", { path: "/a" }, () => run(seen, inner, { redact: ["path"] })));
  expect(fieldsOf(seen)).toEqual([{}]);
});
