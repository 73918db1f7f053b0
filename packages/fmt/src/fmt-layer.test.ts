import { afterEach, expect, test, vi } from "vitest";
import { log, records } from "./fixtures/print.ts";
import { fmtLayer, full, json, stdout } from "./index.ts";

afterEach(() => vi.unstubAllEnvs());

test.each([
  [{}, { isTTY: true }, true],
  [{}, {}, false],
  [{ NO_COLOR: "1" }, { isTTY: true }, false],
  [{ NO_COLOR: "" }, { isTTY: true }, true],
  [{ TERM: "dumb" }, { isTTY: true }, false],
  [{ FORCE_COLOR: "1" }, {}, true],
  [{ FORCE_COLOR: "0" }, { isTTY: true }, false],
  [{ FORCE_COLOR: "1" }, { plain: true }, false],
])("with %j and a writer like %j, colour is %s", (env, traits, coloured) => {
  for (const [name, value] of Object.entries({ TERM: "xterm", ...env })) vi.stubEnv(name, value);
  const write = vi.fn();
  records(full(), () => log.info("m"), { writer: { ...traits, write } });
  expect(write.mock.calls[0][0].includes("\x1b[")).toBe(coloured);
});

test.each([
  [{ format: "xml" }, 'unknown format "xml"'],
  [{ format: json }, "as in json()"],
  [{ writer: stdout }, "as in stdout()"],
  [{ writer: "app.log" }, "file(path)"],
  [{ spanEvents: ["open"] }, 'list any of "new"'],
  [{ spanEvents: "close" }, 'list any of "new"'],
])("wrong option %# is refused at set-up", (options, message) => {
  expect(() => fmtLayer(options)).toThrow(message);
});
