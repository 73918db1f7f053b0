import { expect, test } from "vitest";
import { record } from "./fixtures/recorder.ts";
import { Extension, tracer } from "./index.ts";

test("any number of extensions keep their own value for each span and callsite", () => {
  record();
  const [a, b] = [tracer("app").span("a"), tracer("app").span("b")];
  const all = Array.from({ length: 40 }, () => new Extension());
  for (const [index, extension] of all.entries()) {
    extension.set(a, "replaced");
    extension.set(a, index);
    extension.set(a.metadata, -index);
  }
  expect(all.map((one) => [one.get(a), one.get(a.metadata), one.get(b)])).toEqual(
    all.map((_, i) => [i, -i, undefined]),
  );
});
