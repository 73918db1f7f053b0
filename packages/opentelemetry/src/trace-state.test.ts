import { createTraceState, ROOT_CONTEXT, trace } from "@opentelemetry/api";
import { expect, test } from "vitest";
import { toTraceState, withWholeState } from "./trace-state.ts";

test("a sampler can read and change a state, and the other members stay", () => {
  const state = toTraceState("1a=x,ot=th:8,a@b@c=y");
  expect([state.get("ot"), state.get("o")]).toEqual(["th:8", undefined]);
  expect(state.set("ot", "th:c").serialize()).toBe("ot=th:c,1a=x,a@b@c=y");
  expect(state.unset("ot").serialize()).toBe("1a=x,a@b@c=y");
  expect(state.set("NO", "x").serialize()).toBe("1a=x,ot=th:8,a@b@c=y");
});

test("a member that is added to a full state pushes out the last", () => {
  const members = Array.from({ length: 32 }, (_, n) => `k${n}=1`);
  const state = toTraceState(members.join()).set("new", "1");
  expect(state.serialize()).toBe(["new=1", ...members.slice(0, 31)].join());
});

test.for([
  ["a=1", "a=1,1b=2"],
  ["own=3,a=1", "own=3,a=1"],
  [undefined, undefined],
])("where a propagator made %s of the header, the state is %s", ([read, passed]) => {
  const parent = { traceId: "a".repeat(32), spanId: "b".repeat(16), traceFlags: 1, isRemote: true };
  const traceState = read === undefined ? undefined : createTraceState(read);
  const context = withWholeState(trace.setSpanContext(ROOT_CONTEXT, { ...parent, traceState }), "a=1,1b=2");
  expect(trace.getSpanContext(context)?.traceState?.serialize()).toBe(passed);
});
