import { appendFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { constants, gunzipSync, gzipSync } from "node:zlib";
import { EcsFlat } from "@elastic/ecs";
import { tracer } from "@trace/core";
import { json } from "@trace/fmt";
import pino from "pino";
import { expect, test } from "vitest";
import { at, folderOf, logOf, startView, T0, view } from "./harness.ts";

const line = (n) => `${JSON.stringify({ level: 30, time: T0 + n, msg: `é${n}` })}\n`;
const numbers = (text) => (text.match(/(?<=: é)\d+$/gm) ?? []).map(Number);

test("every shape and preset of a line is shown as the same event", async () => {
  const error = Object.assign(new TypeError("no"), { stack: "TypeError: no\n    at f (a.js:1:1)" });
  const work = () => at(0, () => tracer("shop").warn("failed", { status: 402, error }));
  const shapes = [
    {},
    { flatten: true },
    ...["pino", "gcp", "aws", "datadog", "ecs"].map((preset) => ({ preset })),
  ];
  const log = shapes.map((shape) => logOf(work, json(shape))).join("");
  expect((await view(folderOf({ log }))).stdout).toBe(logOf(work, "full").repeat(shapes.length));
});

test("a field that a preset had to rename is shown by its own name", async () => {
  const ecsObjects = Object.keys(EcsFlat).flatMap((path) => /^\w+(?=\.)/.exec(path) ?? []);
  const names = [...ecsObjects, "_user", "_id", "_source", "date", "timestamp", "level"];
  const fields = Object.fromEntries(names.filter((name) => name !== "url").map((name) => [name, name]));
  const work = () => at(0, () => tracer("shop").info("m", fields));
  const log = ["ecs", "datadog"].map((preset) => logOf(work, preset)).join("");
  expect((await view(folderOf({ log }))).stdout).toBe(logOf(work, "full").repeat(2));
});

test("the lines that the first presets wrote are still read", async () => {
  const time = '"2026-01-31T09:30:00.000Z"';
  const log = `{"@timestamp":${time},"log.level":"warn","ecs.version":"8.11.0","message":"m","user":42,"host":"db1","_id":1,"log.logger":"shop"}
{"timestamp":${time},"status":"warn","message":"m","user":42,"host":"db1","_id":1,"logger.name":"shop"}
{"time":${T0},"level":40,"pid":1,"hostname":"a","msg":"m","user":42,"host":"db1","_id":1,"name":"shop"}`;
  expect((await view(folderOf({ log }))).stdout).toBe(
    '2026-01-31T09:30:00.000Z  WARN shop: m user=42 host="db1" _id=1\n'.repeat(3),
  );
});

test("the flag's traceId is not shown as a field, and a user's field of that name is", async () => {
  const log = tracer("shop");
  const work = () =>
    at(0, () =>
      log.inSpan("job", { "otel.kind": "consumer" }, () => {
        log.info("one");
        log.info("two", { traceId: "mine" });
      }),
    );
  const folder = folderOf({ log: logOf(work, json({ spanIds: true, traceId: true })) });
  expect((await view(folder)).stdout).toBe(logOf(work, "full"));
});

test("the lines of pino and of Rust's tracing are read", async () => {
  let log = "";
  const write = (text) => {
    log += text;
  };
  pino({ name: "api" }, { write }).child({ reqId: "req-1" }).fatal({ n: 1 }, "down");
  log +=
    '{"timestamp":"2026-01-31T09:30:00.123456Z","level":"INFO","fields":{"message":"hi"},"target":"a::b","spans":[{"x":1,"name":"s"}]}';
  expect((await view(folderOf({ log }))).stdout).toMatch(
    /^\S+ ERROR request\{reqId="req-1"\}: api: down fatal=true n=1\n2026-01-31T09:30:00.123Z {2}INFO s\{x=1\}: a::b: hi\n$/,
  );
});

test("a field and a constant of one name are both shown", async () => {
  const log = logOf(() => tracer("a").info("m", { service: "db" }), json({ fields: { service: "shop" } }));
  expect((await view(folderOf({ log }))).stdout).toContain('service="shop" _service="db"');
});

test("files as people have them are read, and merged by time", async () => {
  const docker = (log) => `${JSON.stringify({ log, stream: "stdout", time: "2026-01-31T09:30:00Z" })}\n`;
  const folder = folderOf({
    a: `\ufeff${line(1)}\n${line(9)}`.replaceAll("\n", "\r\n"),
    b: Buffer.from(`\ufeff${line(2)}${line(8)}`, "utf16le"),
    c: Buffer.from(`\ufeff${line(3)}`, "utf16le").swap16(),
    "d.gz": gzipSync(line(4) + line(10)),
    e: docker(line(5).slice(0, 9)) + docker(line(5).slice(9)),
    f: `\x1b[36mapi-1  | \x1b[0m${line(6)}[pod/api-x/app] 2026-01-31T09:30:00.1Z ${line(7)}`,
    g: `${line(11)}plain \x1b[2J\n${"x".repeat(5_000_000)}\n{"level":30,"ti`,
  });
  const { stdout, code } = await view(folder);
  expect([numbers(stdout.replace(/ container=.*/g, "")), code]).toEqual([
    [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
    0,
  ]);
  expect(stdout).toMatch(/\nplain \\\w+\[2J\nx{1000}…\[4999000 more characters\]\n\{"level":30,"ti\n$/);
});

test("following goes on through renaming, new files and archives, with each line once", async () => {
  const folder = folderOf({ "app.log": line(1) });
  const path = (name) => join(folder, name);
  const { output } = startView(folder, "--follow");
  const see = (last) =>
    expect.poll(() => numbers(output.stdout), { timeout: 20_000 }).toEqual([1, 2, 3, 4].slice(0, last));
  await see(1);
  appendFileSync(path("app.log"), line(2));
  renameSync(path("app.log"), path("old.log"));
  writeFileSync(path("app.log"), line(3) + line(4).slice(0, 5));
  await see(3);
  writeFileSync(path("old.log.gz"), gzipSync(line(1) + line(2)));
  rmSync(path("old.log"));
  appendFileSync(path("app.log"), line(4).slice(5));
  await see(4);
});

test("a closed pipe ends it quietly, though its input goes on", async () => {
  const { child, done } = startView();
  child.stdout.destroy();
  child.stdin.on("error", () => {}).write(line(1).repeat(50_000));
  expect(await done).toMatchObject({ code: 0, stderr: "" });
});

test.for([
  [["missing.log"], /no file or folder missing.log/],
  [["--since", "soon"], /"soon" is not a time/],
  [["--filter", "db=loud"], /--filter: .*loud/],
])("%j is refused with the reason", async ([args, message]) => {
  expect(await view(...args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test("a gzip file that is cut short is reported once, after all that it has, and other files are read", async () => {
  const all = Array.from({ length: 40_000 }, (_, n) => n + 1);
  const whole = gzipSync(all.map(line).join(""));
  const cut = whole.subarray(0, whole.length / 2);
  const readable = String(gunzipSync(cut, { finishFlush: constants.Z_SYNC_FLUSH })).split("\n");
  const { stdout, stderr, code } = await view(folderOf({ "a.gz": cut, b: line(50_000) }));
  expect(numbers(stdout)).toEqual([...all.slice(0, readable.length - 1), 50_000]);
  expect(stdout).toContain(`\n${readable.at(-1)}\n`);
  expect(stderr).toMatch(/^trace-view: cannot read \S+a\.gz: the gzip data is cut short\b.*\n$/);
  expect(code).toBe(1);
});

test.for([
  ["ends in its header", (gzip) => gzip.subarray(0, 5), [], /cut short/],
  ["lacks only its checksum", (gzip) => gzip.subarray(0, -8), [1, 2], /cut short/],
  [
    "has a wrong checksum",
    (gzip) => gzip.fill(1, gzip.length - 8),
    expect.any(Array),
    /incorrect data check/,
  ],
  ["is two archives joined", (gzip) => Buffer.concat([gzip, gzipSync(line(3))]), [1, 2, 3], /^$/],
  ["is padded with zeros", (gzip) => Buffer.concat([gzip, Buffer.alloc(200_000)]), [1, 2], /^$/],
])("a gzip file that %s is reported only if it is damaged", async ([, change, lines, report]) => {
  const { stdout, stderr } = await view(folderOf({ "a.gz": change(gzipSync(line(1) + line(2))) }));
  expect([numbers(stdout), stderr]).toEqual([lines, expect.stringMatching(report)]);
});

test("a pipe is merged with files, though it has no size", async () => {
  const { child, done } = startView("-", folderOf({ a: line(1) + line(3) }));
  child.stdin.end(line(2) + line(4));
  expect(numbers((await done).stdout)).toEqual([1, 2, 3, 4]);
});
