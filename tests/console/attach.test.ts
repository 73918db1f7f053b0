import { once } from "node:events";
import { createServer } from "node:net";
import { describe, expect, onTestFinished, test } from "vitest";
import { start } from "../support/process.ts";
import { EXHAUSTED_POOL, IDLE, STUCK_REGEX, startTarget } from "./attach-target.ts";
import { eventually, runClient } from "./client.ts";

describe.runIf(process.platform === "linux")("--pid", () => {
  test("names the line that blocks, and closes the port while the process is still stuck", async () => {
    const target = await startTarget(STUCK_REGEX);
    const { stdout, code } = await target.attach();
    expect(code).toBe(0);
    expect(stdout).toMatch(new RegExp(`^Process ${target.pid} .*program.mjs\n`));
    expect(stdout).toMatch(
      /The event loop is blocked for at least \d+m?s\n {2}at isEmail \(.*program.mjs:3:/,
    );
    expect(stdout).toContain("could not be read: the event loop does not turn");
    expect(target.ports()).toEqual([]);
  });

  test("counts the calls that wait at each line, and they all finish afterwards", async () => {
    const target = await startTarget(EXHAUSTED_POOL);
    const { processes, waits, handles } = await target.report();
    expect(processes).toEqual([{ pid: target.pid, command: expect.stringContaining(target.file) }]);
    expect(waits.map(({ count, stack }) => [count, ...stack.map(({ line }) => line)])).toEqual([
      [200, target.lineOf("pool"), target.lineOf("handler")],
      [3, target.lineOf("lock")],
    ]);
    expect(waits[0].stack[0]).toMatchObject({ function: "query", file: target.file, user: true });
    expect(handles).toContainEqual({ kind: "PipeWrap", count: expect.any(Number) });
    expect(target.ports()).toEqual([]);
    target.child.stdin.end();
    expect(await target.done).toMatchObject({ stdout: "ready\n203\n", code: 0 });
  });

  async function expectRefusal(pid, reason) {
    const { stdout, stderr, code } = await runClient(["--pid", String(pid)]);
    expect({ stdout, code }).toEqual({ stdout: "", code: 1 });
    expect(stderr).toContain(`trace-console: --pid ${pid}: `);
    expect(stderr).toContain(reason);
  }

  /** Refuses, and the process then ends normally, with no word from an inspector. */
  async function expectUntouched({ child, done }, reason) {
    await expectRefusal(child.pid, reason);
    child.stdin.end();
    expect(await done).toMatchObject({ code: 0, stderr: "" });
  }

  test("does not signal a program that is not Node", async () => {
    await expectUntouched(start("cat", []), "not Node");
  });

  test("does not signal a Node process that the signal would kill", async () => {
    const source = `process.on("SIGUSR1", Boolean).off("SIGUSR1", Boolean); ${IDLE}`;
    await expectUntouched(await startTarget(source), "the signal could kill it");
  });

  test("does not signal a process whose NODE_OPTIONS give the signal another use", async () => {
    const env = { NODE_OPTIONS: "--report-signal=SIGUSR1" };
    await expectUntouched(await startTarget(IDLE, { env }), "uses SIGUSR1 for --report-signal");
  });

  test.runIf(process.geteuid?.() === 0)("does not signal another user's process, even as root", async () => {
    const source = `process.setuid(65534); ${IDLE}`;
    await expectUntouched(await startTarget(source), "belongs to user 65534");
  });

  test("does not signal, or connect, when another process has the inspector's port", async () => {
    let connections = 0;
    const other = createServer(() => connections++).listen(0, "127.0.0.1");
    onTestFinished(() => void other.close());
    await once(other, "listening");
    const { port } = other.address();
    const target = await startTarget(IDLE, { flags: [`--inspect-port=${port}`] });
    await expectUntouched(target, `another process has port ${port}`);
    expect(connections).toBe(0);
  });

  test("does not signal a stopped process", async () => {
    const target = await startTarget(IDLE);
    target.child.kill("SIGSTOP");
    await expectRefusal(target.pid, "it is stopped");
  });

  test("says so when there is no such process", async () => {
    // Above the kernel's highest pid.
    await expectRefusal(2 ** 22 + 1, "there is no such process");
  });

  test("says so when the program's own handler took the signal", async () => {
    const target = await startTarget(`process.on("SIGUSR1", () => console.log("mine")); ${IDLE}`);
    await expectRefusal(target.pid, "a SIGUSR1 handler of its own");
    await eventually(() => expect(target.output).toEqual({ stdout: "ready\nmine\n", stderr: "" }));
  });
});
