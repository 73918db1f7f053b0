import { expect, test } from "vitest";
import { collect, sampleRecords, source } from "../fixtures/harness.ts";
import { decodeJsonLines, encodeJsonLine } from "./json-lines.ts";

const records = sampleRecords();
const lines = records.map(encodeJsonLine);
const text = lines.join("");
const read = (input, options) => collect(decodeJsonLines(input, options));

test.each([
  ["a byte-order mark", `\ufeff${text}`],
  ["CRLF", text.replaceAll("\n", "\r\n")],
  ["blank lines", `\n \t\r\n${lines.join("\n")}\n\n`],
  ["no last newline", text.trimEnd()],
  ["the marks of files that were joined", lines.map((line) => `\ufeff${line}`).join("")],
  ["text that is divided inside a surrogate pair", text.split("")],
])("reads a recording with %s", async (_, input) => {
  expect(await read(input)).toEqual(records);
});

test("counts blank lines in the line that it names", async () => {
  await expect(read(`${lines[0]}\r\n\nnot json\n`)).rejects.toMatchObject({
    line: 4,
    message: 'line 4: not JSON: "not json"',
  });
});

test("gets on after half a line, and after one that is too long", async () => {
  const errors = [];
  const input = [lines[0].slice(20), "x".repeat(900), "x".repeat(900), "x\n", `${"y".repeat(2000)}\n`, text];
  expect(await read(input, { maxRecordBytes: 1000, onError: (error) => errors.push(error) })).toEqual(
    records,
  );
  expect(errors.map(({ line, code }) => `${line} ${code}`)).toEqual(["1 malformed", "2 limit", "3 limit"]);
});

test.each([
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le"), "looks like UTF-16; save it as UTF-8"],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le"), "looks like UTF-16"],
  ["Latin-1", Buffer.from('{"v":"é"}\n', "latin1"), "line 1: not valid UTF-8"],
  ["an ordinary JSON log", '{"level":"INFO"}\n', "not a trace record: its version is missing"],
  ["one line of other text", "hello", 'not JSON: "hello"'],
  ["a million brackets", "[".repeat(1e6), "nested over 200 deep"],
])("says what is wrong with %s", async (_, input, message) => {
  await expect(read(input)).rejects.toThrow(message);
});

test("does not take brackets in a string for nesting", async () => {
  const { log, records } = source();
  log.info(`\\"${"[".repeat(500)}`);
  expect(await read(records.map(encodeJsonLine))).toEqual(records);
});

test("writes nothing that would drive a terminal or break the line", () => {
  const { log, records } = source();
  log.info("a\nb\u001b\u009b\u2028\u202e");
  expect(encodeJsonLine(records[1])).toContain(String.raw`"a\nb\u001b\u009b\u2028\u202e"`);
});
