import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { transformSync } from "esbuild";
import { beforeEach, describe, expect, test } from "vitest";
import { need, RUNTIMES } from "../runtimes/runtimes.ts";
import { writeProgram } from "../support/process.ts";
import { EXHAUSTED_POOL, IDLE, STUCK_REGEX, startTarget } from "./attach-target.ts";
import { eventually } from "./client.ts";

const NODES = process.platform === "linux" ? RUNTIMES.filter(({ family }) => family === "node") : [];

const firstLines = (entries) => entries.map(({ stack }) => stack[0]?.line);

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** The pid of the one process that `client` has started. */
function guardOf({ child: { pid } }) {
  return eventually(() => {
    const children = readdirSync("/proc").filter((name) => statusOf(name).includes(`PPid:\t${pid}\n`));
    expect(children).toHaveLength(1);
    return children[0];
  });
}

function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/status`, "utf8");
  } catch {
    return "";
  }
}

const ends = (pid) => eventually(() => expect(statusOf(pid)).not.toMatch(/State:\t[^ZX]/));

describe.each(NODES)("--pid on $name", ({ command }) => {
  beforeEach((context) => need(command, context));
  const begin = (source, options) => startTarget(source, { command, ...options });

  test("reads a process that was started with no flag at all, twice", async () => {
    const target = await begin(EXHAUSTED_POOL, { flags: [] });
    for (const _ of [1, 2]) {
      const { waits } = await target.report();
      expect(waits.map(({ count }) => count)).toEqual([200, 3]);
      expect(target.ports()).toEqual([]);
    }
    target.child.stdin.end();
    expect(await target.done).toMatchObject({ stdout: "ready\n203\n", code: 0 });
  });

  test.each([
    ["a regular expression", STUCK_REGEX],
    ["a loop at the top level", "ready();\nfor (;;); // guilty"],
    ["Atomics.wait", "ready();\nAtomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); // guilty"],
    [
      "a loop of microtasks",
      "ready();\nasync function spin() { for (;;) { for (let i = 0; i < 1e6; i++); await null; } } // guilty\nspin();",
    ],
    [
      "a loop of native calls",
      `import { pbkdf2Sync } from "node:crypto"; ready();\nfor (;;) pbkdf2Sync("a", "b", 1e4, 64, "sha512"); // guilty`,
    ],
  ])("finds %s", async (_what, source) => {
    const target = await begin(source);
    const { blocks } = await target.report();
    expect(blocks).toMatchObject([{ pid: target.pid, ongoing: true }]);
    expect(blocks[0].stack[0]).toMatchObject({ file: target.file, line: target.lineOf("guilty") });
    expect(target.ports()).toEqual([]);
  });

  test.each([
    ["JavaScript", "for (const end = Date.now() + 400; Date.now() < end; );"],
    ["execSync", `execSync("sleep 0.3");`],
  ])("finds a block in %s that comes and goes, and the awaits too", async (_what, statement) => {
    const target = await begin(`
      import { execSync } from "node:child_process";
      function slow() {
        ${statement} // guilty
        setTimeout(slow, 100);
      }
      setTimeout(slow);
      ${EXHAUSTED_POOL}`);
    const { blocks, waits, notes } = await target.report();
    expect(notes).toEqual([]);
    expect(firstLines(blocks)).toContain(target.lineOf("guilty"));
    expect(waits.map(({ count }) => count)).toEqual([200, 3]);
  });

  test.each([[[]], [["--enable-source-maps"]]])(
    "gives the lines of the source, with the flags %j",
    async (flags) => {
      const source = `type A = 1;\n\n\ninterface B {}\nexport function spin(): never {\n  return /^(a+)+$/.test("a".repeat(80) + "!");\n}`;
      const { code } = transformSync(source, { loader: "ts", sourcemap: "inline", sourcefile: "spin.ts" });
      const program = `import { spin } from ${JSON.stringify(writeProgram(code))}; ready(); spin();`;
      const target = await begin(program, { flags: ["--inspect-port=0", ...flags] });
      const { blocks } = await target.report();
      expect(blocks[0].stack[0]).toMatchObject({ file: expect.stringMatching(/spin\.ts$/), line: 6 });
    },
  );

  test("finds a hung fetch in a server, and sends the server's own port nothing", async () => {
    const target = await begin(`
      import { createServer } from "node:http";
      let connections = 0;
      async function load(url) {
        await fetch(url); // guilty
      }
      const server = createServer(() => ready()).on("connection", () => connections++);
      server.listen(0, "127.0.0.1", () => load("http://127.0.0.1:" + server.address().port));
      process.stdin.resume().on("end", () => process.exit(connections));`);
    const before = target.ports();
    const { waits, handles } = await target.report();
    expect(firstLines(waits)).toContain(target.lineOf("guilty"));
    expect(handles).toContainEqual({ kind: "TCPServerWrap", count: 1 });
    expect(target.ports()).toEqual(before);
    target.child.stdin.end();
    expect((await target.done).code).toBe(1);
  });

  test("reads a program that has replaced Promise, and uses async hooks", async () => {
    const target = await begin(`
      import { createHook } from "node:async_hooks";
      createHook({ init() {}, before() {}, after() {} }).enable();
      ${EXHAUSTED_POOL}
      globalThis.Promise = class {};`);
    expect((await target.report()).waits.map(({ count }) => count)).toEqual([200, 3]);
    target.child.stdin.end();
    expect(await target.done).toMatchObject({ stdout: "ready\n203\n", code: 0 });
  });

  test("counts a call once though it awaits a chain of thens, if its caller awaits it", async () => {
    const target = await begin(`
      const pending = (globalThis.pending = new Promise(() => {}));
      const inner = async () => { await pending.then(String).then(String); };
      const outer = async () => { await inner(); };
      outer();
      ${IDLE}`);
    expect((await target.report()).waits).toMatchObject([{ count: 1, stack: [{ line: 3 }, { line: 4 }] }]);
  });

  test("says how many promises it left out", async () => {
    const source = `globalThis.kept = Array.from({ length: 120_000 }, () => Promise.resolve()); ${IDLE}`;
    const { notes } = await (await begin(source)).report();
    expect(notes).toEqual([expect.stringMatching(/leave out 20,\d{3} promises/)]);
  });

  test("blames nothing in an idle process, and does not stop at a debugger statement", async () => {
    const target = await begin(`setInterval(() => { debugger; }, 5).unref(); ${IDLE}`);
    const { blocks, waits, notes } = await target.report();
    expect([blocks.flatMap(({ stack }) => stack), waits, notes]).toEqual([[], [], []]);
    target.child.stdin.end();
    expect((await target.done).code).toBe(0);
  });

  test("leaves open an inspector that was open before", async () => {
    const port = await freePort();
    const target = await begin(EXHAUSTED_POOL, { flags: [`--inspect=${port}`] });
    expect((await target.report()).waits).toHaveLength(2);
    expect(target.ports()).toEqual([port]);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("closes the port before it ends on %s", async (signal) => {
    const target = await begin(STUCK_REGEX);
    const client = target.startClient();
    const guard = await guardOf(client);
    await target.logs("Debugger attached");
    client.child.kill(signal);
    expect(await client.done).toMatchObject({ code: 1, stderr: expect.stringContaining("interrupted") });
    expect(target.ports()).toEqual([]);
    await ends(guard);
  });

  test("has the port closed after it is killed, over the same connection, and the process lives", async () => {
    const target = await begin(STUCK_REGEX);
    const client = target.startClient();
    const guard = await guardOf(client);
    await target.logs("Debugger attached");
    client.child.kill("SIGKILL");
    await ends(guard);
    expect(target.ports()).toEqual([]);
    target.child.kill("SIGKILL");
    const { signal, stderr } = await target.done;
    expect([signal, stderr.match(/Debugger attached/g).length]).toEqual(["SIGKILL", 1]);
  });

  // Node 20 and 22 can crash if a connection ends just as they answer on it.
  test("stays connected to an inspector that was open before, until its last question is answered", async () => {
    const port = await freePort();
    const source = `import { execSync } from "node:child_process";
      ready();
      execSync("cat", { stdio: "inherit" });
      setInterval(() => {}, 1000);`;
    const target = await begin(source, { flags: [`--inspect=${port}`] });
    const client = target.startClient("--timeout", "3s");
    const guard = await guardOf(client);
    expect((await client.done).stderr).toMatch(/no answer in 3s.*will close its connection/);
    expect(target.connections()).toEqual([port]);
    target.child.stdin.end();
    await ends(guard);
    await eventually(() => expect([target.connections(), target.ports()]).toEqual([[], [port]]));
  });

  test("has the port closed if a native call lets it open only after the timeout", async () => {
    const target = await begin(`
      import { execSync } from "node:child_process";
      ready();
      execSync("cat", { stdio: "inherit" });
      setInterval(() => {}, 1000);`);
    const client = target.startClient("--timeout", "3s");
    const guard = await guardOf(client);
    const { code, stderr } = await client.done;
    expect([code, stderr]).toEqual([1, expect.stringMatching(/no answer in 3s.*native call/)]);
    target.child.stdin.end();
    await target.logs("Debugger listening");
    await target.portCloses();
    await ends(guard);
  });

  test("has the port closed if a native call begins while it is attached", async () => {
    const target = await begin(`
      import { execSync } from "node:child_process";
      import { url } from "node:inspector";
      let waited = false;
      setInterval(() => { if (url() && !waited) waited = !execSync("cat", { stdio: "inherit" }); }, 5);
      ready();`);
    const client = target.startClient("--timeout", "3s");
    const guard = await guardOf(client);
    expect((await client.done).stderr).toContain("A background process will close");
    expect(target.ports()).toHaveLength(1);
    target.child.stdin.end();
    await target.portCloses();
    await ends(guard);
    expect(target.child.exitCode ?? target.child.signalCode).toBe(null);
  });

  test.each([
    ["a timer", "setTimeout(block)"],
    ["a file's callback", `stat(".", block)`],
    ["the top level", "block()"],
  ])("leaves the port closed when a block in %s ends later", async (_where, statement) => {
    const target = await begin(`
      import { existsSync, stat } from "node:fs";
      function block() {
        ready();
        while (!existsSync(process.argv[1] + ".go"));
        setTimeout(() => setTimeout(() => console.error("turning"), 10), 10);
      }
      process.stdin.resume();
      ${statement};`);
    expect((await target.report()).blocks).not.toEqual([]);
    writeFileSync(`${target.file}.go`, "");
    await target.logs("turning");
    expect(target.ports()).toEqual([]);
    target.child.stdin.end();
    expect((await target.done).code).toBe(0);
  });

  test("lets a process exit while it is attached", async () => {
    const target = await begin(IDLE);
    const client = target.startClient();
    const guard = await guardOf(client);
    await target.logs("Debugger attached");
    target.child.stdin.end();
    expect((await target.done).code).toBe(0);
    await client.done;
    await ends(guard);
  });
});
