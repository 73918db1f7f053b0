import { openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { jsonLines, runNode, start, tempDirectory, writeProgram } from "../support/process.ts";

const SLOW_READER = `
  const { readSync, writeSync } = require("node:fs");
  const buffer = Buffer.alloc(8192);
  for (let count; (count = readSync(0, buffer)) > 0; ) {
    writeSync(3, buffer, 0, count);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
  }`;

/** Runs `program | reader` in a shell, and gives the program's own exit code. */
function pipe(program, reader, env = {}) {
  const script = `"$0" "$1" | ${reader}; exit "$PIPESTATUS"`;
  return start("bash", ["-c", script, process.execPath, writeProgram(program)], { env }).done;
}

describe.each([false, true])("stdout with buffered: %s", (buffered) => {
  const setUp = `
    import { flush, tracer } from "@trace/core";
    import { fmtLayer, json, stderr, stdout } from "@trace/fmt";
    import { registry } from "@trace/subscriber";
    const format = json({ flatten: true });
    const base = registry().with(fmtLayer({ format, writer: stdout({ buffered: ${buffered} }) }));
    const log = tracer("app");`;
  const messages = (text) => jsonLines(text).map(({ message }) => message);

  test.each(["process.exit(1)", 'throw new Error("crash")'])(
    "a 200 kB line, a short one and one from an exit listener all pass a slow, non-blocking pipe before %s",
    async (end) => {
      const file = join(tempDirectory(), "out");
      const program = `${setUp}
        base.init();
        process.stdout._handle.setBlocking(false);
        process.on("exit", () => log.info("early listener"));
        log.info("é".repeat(100_000));
        log.info("short");
        process.on("exit", () => log.info("late listener"));
        ${end};`;
      const { code } = await pipe(program, '"$0" -e "$READER" 3>"$OUT"', { READER: SLOW_READER, OUT: file });
      expect([code, messages(readFileSync(file, "utf8"))]).toEqual([
        1,
        ["é".repeat(100_000), "short", "early listener", "late listener"],
      ]);
    },
  );

  test("a first line from an exit listener arrives, and one from beforeExit does not revive the process", async () => {
    for (const event of ["exit", "beforeExit"]) {
      const { stdout } = await runNode(
        `${setUp} base.init(); process.on("${event}", () => log.info("bye"));`,
      );
      expect(messages(stdout)).toEqual(["bye"]);
    }
  });

  test("a line arrives while the process sleeps", async () => {
    const program = `${setUp} base.init(); setImmediate(() => log.info("awake")); process.stdin.resume();`;
    const { child, done } = start(process.execPath, [writeProgram(program)]);
    child.stdout.once("data", () => child.stdin.end());
    expect(messages((await done).stdout)).toEqual(["awake"]);
  });

  test("when the reader leaves, that writer stops quietly and the others go on", async () => {
    const program = `${setUp}
      base.with(fmtLayer({ format, writer: stderr() })).init();
      for (let n = 0; n < 5000; n++) log.info("line " + n);
      await flush();`;
    const { code, stdout, stderr } = await pipe(program, "head -1");
    expect([code, messages(stdout), messages(stderr).length]).toEqual([0, ["line 0"], 5000]);
  });

  test("through EAGAIN and writes of a few bytes, each byte arrives exactly once", async () => {
    const { stdout, stderr } = await runNode(`${setUp}
      import fs from "node:fs";
      const { writeSync } = fs;
      let calls = 0;
      fs.writeSync = (fd, bytes, offset, length) => {
        if (calls++ % 3 === 0) throw Object.assign(new Error("busy"), { code: "EAGAIN" });
        return writeSync(fd, bytes, offset, Math.min(length, calls % 7));
      };
      base.init();
      for (const word of ["één", "二", "three 🎉"]) log.info(word);
      await flush();
      fs.writeSync = writeSync;
      console.error(calls);`);
    expect(messages(stdout)).toEqual(["één", "二", "three 🎉"]);
    expect(Number(stderr)).toBeGreaterThan(50);
  });

  test.runIf(process.platform === "linux")(
    "a full device is reported once, and the program is unharmed",
    async () => {
      const program = `${setUp} base.init(); for (let n = 0; n < 50; n++) log.error("m");`;
      const { code, stderr } = await runNode(program, {
        stdio: ["ignore", openSync("/dev/full", "w"), "pipe"],
      });
      expect([code, stderr.match(/^@trace: .*ENOSPC/gm).length]).toEqual([0, 1]);
    },
  );
});
