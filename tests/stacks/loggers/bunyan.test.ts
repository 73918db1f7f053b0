import { describe, expect, test } from "vitest";
import { events, ONE_USER, serve, TRACE_ID, tagged } from "../support/loggers.ts";

describe.for([
  ["bunyan", "mjs"],
  ["bunyan-1", "cjs"],
])("%s in %s", ([name, format]) => {
  const SETUP = `
    const bunyan = await load("${name}");
    const ring = new bunyan.RingBuffer();
    const log = bunyan.createLogger({
      name: "shop", serializers: { card: (number) => number.slice(-2), err: bunyan.stdSerializers.err },
      streams: [{ stream: process.stdout }, { type: "raw", stream: ring }, { path: "errors.log", level: "error" }],
    });
    const children = {};
    function handle(user) {
      children[user] = log.child({ part: "cart" }, user === 7);
      children[user].debug(Object.freeze({ card: "4242" }), "detail");
      if (log.debug()) log.debug("guarded at %d %j", log.level(), log.levels());
      log.trace("noise");
      if (user === 7) log.error({ err: new TypeError("no stock") }, "failed");
    }
    function after() {
      children[42].debug("outside the request");
      const lines = ring.records.map((record) => JSON.stringify(record));
      process.getBuiltinModule("node:fs").writeFileSync("raw.log", lines.join("\\n"));
    }`;
  const ALL = ["detail r42", "failed r7", "guarded at 30 [30,30,50] r42"];

  test("lines are tagged, and one user's debug lines go where info does", async () => {
    const { own, files, stderr } = await serve(SETUP, { format, env: { TRACE_LOG: ONE_USER } });
    expect([tagged(own), tagged(files.raw), tagged(files.errors), stderr]).toEqual([
      ALL,
      ALL,
      ["failed r7"],
      "",
    ]);
    expect(own.find(({ msg }) => msg === "detail")).toMatchObject({
      level: 20,
      card: "42",
      traceId: TRACE_ID,
    });
  });

  test("a call that only a directive enables never throws, even through a method that was bound before", async () => {
    const { own, stderr } = await serve(
      `const log = (await load("${name}")).createLogger({ name: "shop" });
      const debug = log.debug.bind(log);
      const handle = () => [log.debug("%j", 1n), debug("%j", 1n), debug("bound")];`,
      { format, env: { TRACE_LOG: ONE_USER } },
    );
    expect([tagged(own), stderr]).toEqual([["bound r42"], expect.stringContaining("BigInt")]);
  });

  test("src names the program's own call or nothing, and the program can replace a method", async () => {
    const { own } = await serve(
      `const log = (await load("${name}")).createLogger({ name: "shop", src: true });
      log.warn = log.info;
      function handle(user) {
        if (user === 42) [log.debug("detail"), log.warn("paid")];
      }`,
      { format, env: { TRACE_LOG: ONE_USER } },
    );
    // On Node 20, bunyan itself finds no caller.
    const caller = process.version.startsWith("v20.") ? {} : expect.objectContaining({ func: "handle" });
    expect(own.map(({ level, src }) => [level, src])).toEqual([
      [20, undefined],
      [30, caller],
    ]);
  });

  test("adopted lines are events, once, and other streams still get theirs", async () => {
    const env = { TRACE_LOG: ONE_USER, TRACE_AUTO_LOGS: "adopt" };
    const { own, files, stderr } = await serve(SETUP, { format, env });
    expect(events(own)).toEqual(["DEBUG shop detail r42", `DEBUG shop ${ALL[2]}`, "ERROR shop failed r7"]);
    expect([tagged(files.raw), tagged(files.errors), stderr]).toEqual([ALL, ["failed r7"], ""]);
    expect(own.find(({ level }) => level === "ERROR").fields).toEqual({
      message: "failed",
      err: expect.objectContaining({ name: "TypeError", message: "no stock" }),
    });
  });
});
