// The threads that we start, under Node's permission model.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { eventually } from "../console/client.ts";
import { HELPERS, plant, REGISTER } from "../console/planted.ts";
import { ROOT, start, tempDirectory, writeProgram } from "../support/process.ts";
import { need, RUNTIMES } from "./runtimes.ts";

describe.each(RUNTIMES.filter(({ family }) => family === "node"))("$name", ({ command }) => {
  beforeEach((context) => need(command, context));
  const knows = (flag) => execFileSync(command, ["--help"], { encoding: "utf8" }).includes(` ${flag}`);
  const known = (...flags) => flags.filter(knows);
  const restricted = () => [known("--permission", "--experimental-permission")[0], "--allow-worker"];

  describe("the debugger's thread", () => {
    const BLOCKING = `${HELPERS} setInterval(() => spin(300), 50);`;
    const readable = () => [...restricted(), "--allow-fs-read=*"];
    const sockets = () => ["--allow-fs-write=*", ...known("--allow-net")];
    const begin = (flags, options) =>
      plant({ "app.mjs": BLOCKING }, { command: [command, ...flags, ...REGISTER, "app.mjs"], ...options });

    test.for(["the command line", "NODE_OPTIONS"])(
      "does not listen where the process may not, by flags in %s",
      async (place, { skip }) => {
        skip(!knows("--allow-net"), "this Node does not restrict the network");
        const env = { NODE_OPTIONS: place === "NODE_OPTIONS" ? readable().join(" ") : "" };
        const app = begin(place === "NODE_OPTIONS" ? [] : readable(), { env, address: "127.0.0.1:0" });
        await eventually(() => expect(app.output.stderr).toMatch(/the debugger at .* is off: .*--allow-net/));
        expect(app.child.exitCode ?? app.child.signalCode).toBe(null);
      },
    );

    test("reports a block without a stack where the inspector is denied, and the process lives", async () => {
      const app = begin([...readable(), ...sockets()]);
      await app.reports(({ blocks }) => expect(blocks).toMatchObject([{ stack: [] }]));
      expect(app.child.exitCode ?? app.child.signalCode).toBe(null);
    });

    test("takes a block's stack where the inspector is allowed", async ({ skip }) => {
      skip(!knows("--allow-inspector"), "this Node cannot allow the inspector");
      const app = begin([...readable(), ...sockets(), "--allow-inspector"]);
      await app.reports(({ blocks }) => expect(blocks.flatMap(({ stack }) => stack)).not.toEqual([]));
    });
  });

  describe("the writer thread", () => {
    /** Logs two lines to `writer`, and says so if a thread started. */
    function log(writer, flags) {
      const program = writeProgram(`
        import { file, nonBlocking, rollingFile } from "@trace/appender";
        import { tracer } from "@trace/core";
        import { init, stdout } from "@trace/fmt";
        process.once("worker", () => console.error("a thread started"));
        const writer = nonBlocking(${writer});
        init({ writer });
        for (const _ of [1, 2]) {
          tracer("app").info("hello");
          await writer.flush();
        }
        await writer.close();`);
      return start(command, ["--no-warnings", ...restricted(), `--allow-fs-read=${ROOT}`, ...flags, program])
        .done;
    }
    const QUIET = { code: 0, stderr: "a thread started\n" };

    test.for(["file(folder + '/app.log')", "rollingFile({ directory: folder })"])(
      "writes to %s where the process may",
      async (writer) => {
        const folder = tempDirectory();
        const flags = [`--allow-fs-read=${folder}`, `--allow-fs-write=${folder}`];
        expect(await log(writer.replace("folder", JSON.stringify(folder)), flags)).toMatchObject(QUIET);
        expect(readFileSync(join(folder, readdirSync(folder)[0]), "utf8")).toContain("hello");
      },
    );

    test("writes to stdout with no right to any file", async () => {
      expect(await log("stdout()", [])).toMatchObject({ ...QUIET, stdout: expect.stringContaining("hello") });
    });

    test("makes no link in a folder where the process may not", async () => {
      const [directory, other] = [tempDirectory(), tempDirectory()];
      const options = { directory, maxBytes: 10, link: join(other, "current.log") };
      const flags = [
        `--allow-fs-read=${directory}`,
        `--allow-fs-read=${other}`,
        `--allow-fs-write=${directory}`,
      ];
      const { code, stderr } = await log(`rollingFile(${JSON.stringify(options)})`, flags);
      expect([code, stderr]).toEqual([0, expect.stringContaining("a thread started")]);
      expect([readdirSync(directory).length, readdirSync(other)]).toEqual([2, []]);
    });
  });
});
