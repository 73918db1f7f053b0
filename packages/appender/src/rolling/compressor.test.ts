import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { contents, folder, names, reports, setClock } from "../fixtures/folder.ts";
import { rollingFile } from "../rolling-file.ts";
import { gzipFile } from "./gzip-file.ts";

const OLD = "app.2026-01-30.log";
const NOW = "app.2026-01-31.log";

function start(directory, options) {
  setClock("2026-01-31T12:00Z");
  return rollingFile({ directory, gzip: true, ...options });
}

test("an earlier run's files are compressed, off the calling path", async () => {
  const text = "a line\n".repeat(400_000);
  const directory = folder({ [OLD]: text, "notes.txt": "" });
  const writer = start(directory);
  expect(names(directory)).toEqual([OLD, NOW, "notes.txt"]);
  await writer.close();
  expect(names(directory)).toEqual([`${OLD}.gz`, NOW, "notes.txt"]);
  expect(readFileSync(join(directory, `${OLD}.gz`)).length).toBeLessThan(text.length / 10);
  expect(contents(directory)[`${OLD}.gz`] === text).toBe(true);
});

test("a crash between the archive's arrival and the original's removal is finished", async () => {
  const directory = folder({ [OLD]: "a\n", [`${OLD}.gz`]: gzipSync("a\n") });
  await start(directory).close();
  expect(contents(directory)).toEqual({ [`${OLD}.gz`]: "a\n", [NOW]: "" });
});

test("an archive with other lines in it is never replaced", async () => {
  const directory = folder({ [OLD]: "a\n", [`${OLD}.gz`]: gzipSync("b\n") });
  await start(directory).close();
  expect(contents(directory)).toEqual({ [OLD]: "a\n", [`${OLD}.gz`]: "b\n", [NOW]: "" });
});

test("a period that is already compressed goes on with the next counter", async () => {
  const directory = folder({ [`${NOW}.gz`]: gzipSync("a\n") });
  const writer = start(directory);
  writer.write("b\n");
  await writer.close();
  expect(contents(directory)).toEqual({ [`${NOW}.gz`]: "a\n", "app.2026-01-31.1.log": "b\n" });
});

test("a file that grows while it is compressed is left as it is", async () => {
  const directory = folder({ [OLD]: "a\n" });
  const work = gzipFile(join(directory, OLD), 2);
  appendFileSync(join(directory, OLD), "b\n");
  await work;
  expect(contents(directory)).toEqual({ [OLD]: "a\nb\n" });
});

test("an idle writer loses nothing when another compresses the file that it has open", async () => {
  const directory = folder();
  const idle = start(directory, { maxBytes: 10 });
  const busy = start(directory, { maxBytes: 10 });
  busy.write("a\n");
  busy.write("does not fit\n");
  await busy.close();
  idle.write("b\n");
  await idle.close();
  expect(contents(directory)).toEqual({
    "app.log.gz": "a\n",
    "app.1.log.gz": "does not fit\n",
    "app.2.log": "b\n",
  });
});

test("a failure is reported, and the original is kept", async () => {
  const errors = reports();
  const directory = folder({ [OLD]: "a\n" });
  mkdirSync(join(directory, `${OLD}.gz`));
  await start(directory).close();
  expect(errors.map((error) => error.message)).toEqual([expect.stringContaining("cannot compress")]);
  expect(names(directory)).toEqual([OLD, `${OLD}.gz`, NOW]);
});
