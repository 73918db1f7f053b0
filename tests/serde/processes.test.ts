import { spawn } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { destination } from "../../packages/serde/src/fixtures/harness.ts";
import {
  jsonLines,
  ROOT,
  runNode,
  start,
  startExample,
  tempDirectory,
  writeProgram,
} from "../support/process.ts";
import { CODECS } from "./codecs.ts";

const place = ({ spans = [], fields }) =>
  [...spans.map(({ name, user }) => name + (user ?? "")), fields.message].join(" > ");

test("the worker pool example shows each job under its request, filtered by the main thread", async () => {
  const env = { TRACE_FORMAT: "json", TRACE_LOG: "info,[request{user=2}]=debug" };
  const { stdout, stderr, code } = await startExample("worker-pool/main.ts", { env }).done;
  expect([code, stderr]).toEqual([0, ""]);
  const lines = jsonLines(stdout).filter(({ fields }) => fields.message !== "close");
  expect(lines.map((line) => `${place(line)} ${line.fields.primes ?? ""}`.trim()).sort()).toEqual([
    "request1 > answered 78498",
    "request1 > job > sieve > counted 78498",
    "request2 > answered 25",
    "request2 > job > sieve > counted 25",
    "request2 > job > sieve > sieve allocated",
    "request3 > refused",
  ]);
});

test.each(CODECS)(
  "a child that is killed keeps all that it piped in $name, and its spans are closed",
  async (codec) => {
    const encode = codec.extension === "jsonl" ? "encodeJsonLine" : "encodeMessagePack";
    const program = writeProgram(
      `
    const { writeSync } = require("node:fs");
    const { tracer } = require("@trace/core");
    const { encodeJsonLine, recordLayer } = require("@trace/serde");
    const { encodeMessagePack } = require("@trace/serde/msgpack");
    require("@trace/subscriber").registry().with(recordLayer((record) => writeSync(1, ${encode}(record)))).init();
    const log = tracer("child");
    log.inSpan("outer", () => log.inSpan("inner", () => {
      log.info("last words", { big: 2n ** 64n });
      process.kill(process.pid, "SIGKILL");
    }));`,
      "child.cjs",
    );
    const child = spawn(process.execPath, [program], { stdio: ["ignore", "pipe", "inherit"] });
    const { replay, steps, events, spans } = destination();
    for await (const record of codec.decode(child.stdout)) replay(record);
    replay.end({ error: "killed" });
    expect(steps).toEqual([
      "new outer",
      "new inner",
      "outer > inner > last words",
      "close inner",
      "close outer",
    ]);
    expect([events[0].fields.big, spans[0].failure]).toEqual([2n ** 64n, { error: "killed" }]);
  },
);

test("a replayer's heap does not grow with sources, callsites and spans that never close", async () => {
  const program = `
    import { replayer } from "@trace/serde";
    import { registry } from "@trace/subscriber";
    let open = 0;
    const counter = { onNewSpan: () => void open++, onClose: () => void open-- };
    const replay = replayer(registry({ onError() {} }).with(counter), { maxOpenSpans: 100 });
    for (let n = 0; n < 3000; n++) {
      const text = Buffer.alloc(50_000, String(n)).toString();
      const span = { v: 1, type: "span", source: "s" + n, time: 0, monotonic: 0, id: 1, callsite: 1, level: "info" };
      replay({ ...span, fields: { text } });
      replay({ ...span, id: 2, fields: { text }, restated: true });
    }
    console.log(open);`;
  // The spans hold 150 MB in all.
  const { stdout, code } = await runNode(program, { flags: ["--max-old-space-size=80"] });
  expect([code, stdout]).toEqual([0, "25\n"]);
});

test("without the MessagePack library the root entry works, and the binary one names what to install", async () => {
  const project = tempDirectory();
  for (const name of ["core", "subscriber", "serde"]) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(ROOT, "packages", name, part), join(project, "node_modules/@trace", name, part), {
        recursive: true,
      });
    }
  }
  const program = `
    console.log(typeof require("@trace/serde").recordLayer);
    try { require("@trace/serde/msgpack"); } catch (error) { console.log(error.message.split("\\n")[0]); }
    import("@trace/serde/msgpack").catch((error) => console.log(error.message));`;
  const { stdout } = await start(process.execPath, ["-e", program], { cwd: project, env: { NODE_PATH: "" } })
    .done;
  expect(stdout).toMatch(
    /^function\nCannot find module '@msgpack\/msgpack'\nCannot find package '@msgpack\/msgpack'/,
  );
});

test("bundled for a browser, it records with none of Node's globals", async () => {
  const contents = `
    import { tracer } from "@trace/core";
    import { encodeJsonLine, recordLayer } from "@trace/serde";
    import { registry } from "@trace/subscriber";
    registry().with(recordLayer((record) => send(encodeJsonLine(record)))).init();
    const log = tracer("page");
    log.inSpan("click", () => log.info("saved", { bytes: new Uint8Array([1]) }));`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  const bundle = await build({ stdin, bundle: true, platform: "browser", write: false, metafile: true });
  expect(Object.keys(bundle.metafile.inputs).filter((file) => file.includes("node_modules"))).toEqual([]);

  const lines = [];
  const web = { TextEncoder, TextDecoder, btoa, atob, crypto, performance };
  runInNewContext(bundle.outputFiles[0].text, { ...web, send: (line) => lines.push(line) });
  const { replay, steps, events } = destination();
  for await (const record of CODECS[0].decode(lines)) replay(record);
  expect(steps).toEqual(["new click", "click > saved", "close click"]);
  expect(events[0].fields).toEqual({ bytes: new Uint8Array([1]) });
});
