import { readFileSync } from "node:fs";
import { join } from "node:path";
import { tee } from "@trace/fmt";
import fc from "fast-check";
import { expect, test } from "vitest";
import { file } from "./file.ts";
import { closing, folder } from "./fixtures/folder.ts";
import { nonBlocking } from "./non-blocking.ts";

function make(options) {
  const path = join(folder(), "a.log");
  return { writer: closing(nonBlocking(file(path), options)), read: () => readFileSync(path, "utf8") };
}

test("lines of any size keep their order through a small ring, before and after the thread starts", async () => {
  const { writer, read } = make({ queueBytes: 256 });
  let expected = "";
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(400), { maxLength: 20 }), async (lengths) => {
      for (const length of lengths) {
        const line = `${expected.length}:${"x".repeat(length)}\n`;
        writer.write(line);
        expected += line;
      }
      await writer.flush();
    }),
    { numRuns: 40 },
  );
  expect(read()).toBe(expected);
  expect(writer.dropped).toBe(0);
});

test("a line larger than the ring arrives even when the writer is lossy", async () => {
  const { writer, read } = make({ queueBytes: 1024, lossy: true });
  const lines = ["before\n", `${"x".repeat(200_000)}\n`, "after\n"];
  for (const line of lines) writer.write(line);
  await writer.flush();
  expect(read()).toBe(lines.join(""));
});

test("a sleeping thread is woken by the next line, while the caller stays blocked", async () => {
  const { writer, read } = make();
  for (const expected of ["a\n", "a\na\n", "a\na\na\n"]) {
    await writer.flush();
    await new Promise((resolve) => setTimeout(resolve, 10));
    writer.write("a\n");
    const deadline = Date.now() + 30_000;
    while (read() !== expected && Date.now() < deadline);
    expect(read()).toBe(expected);
  }
});

test("with no layer to give the format, a JSON log gets a JSON notice, and with no flush", async () => {
  const { writer, read } = make({ queueBytes: 64, lossy: true });
  while (writer.dropped === 0) writer.write("{}\n");
  await expect.poll(read, { timeout: 30_000 }).toContain("dropped");
  expect(JSON.parse(read().trim().split("\n").at(-1))).toMatchObject({
    level: "WARN",
    fields: { dropped: 1 },
  });
});

test.each([[() => {}], [process.stdout], [tee()], [undefined], ["a.log"]])(
  "a writer that cannot move to a thread is refused (%#)",
  (writer) => {
    expect(() => nonBlocking(writer)).toThrow("give file(path), rollingFile(options), stdout() or stderr()");
  },
);

test("a queue too small to be of use is refused", () => {
  expect(() => make({ queueBytes: 10 })).toThrow("nonBlocking: queueBytes is 10; use a whole number from 64");
});
