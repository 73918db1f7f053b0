import { createServer } from "node:http";
import { tracer } from "@trace/core";
import Bluebird from "bluebird";
import { execa } from "execa";
import got14 from "got";
import got11 from "got-11";
import got12 from "got-12";
import got13 from "got-13";
import { describe, expect, test } from "vitest";
import { listen, record } from "../http/harness.ts";

const log = tracer("app");
const outcomes = (spans) => spans.map(({ failure }) => (failure ? "failed" : "done"));

describe.each([
  ["info", ["done", "failed"]],
  ["warn", []],
])("at %s", (filter, expected) => {
  test.each([
    [11, got11.default ?? got11],
    [12, got12],
    [13, got13],
    [14, got14],
  ])("json() on an instrumented call of got %i gives the parsed body, or rejects", async (_, got) => {
    const { closed } = record(filter);
    const origin = await listen(
      createServer((req, res) => res.writeHead(req.url === "/user" ? 200 : 404).end('{"id":7}')),
    );
    const api = log.instrument((path) => got(origin + path));
    const read = async (path) => api(path).json();
    expect(await read("/user")).toEqual({ id: 7 });
    await expect(read("/nobody")).rejects.toMatchObject({ response: { statusCode: 404 } });
    expect(outcomes(closed)).toEqual(expected);
  });

  test("execa's result is still both a process and a promise", async () => {
    const { closed } = record(filter);
    const node = log.instrument((source) => execa(process.execPath, ["--eval", source]));
    const child = node("process.stdin.pipe(process.stdout)");
    child.stdin.end("hello");
    expect((await child).stdout).toBe("hello");
    expect(await node("process.exit(3)").catch(({ exitCode }) => exitCode)).toBe(3);
    expect(outcomes(closed)).toEqual(expected);
  });

  test("a Bluebird promise gains no property, and its catch still takes a class of errors", async () => {
    const { closed } = record(filter);
    const promise = Bluebird.delay(1, 7);
    const keys = Reflect.ownKeys(promise);
    expect([log.inSpan("s", () => promise) === promise, Reflect.ownKeys(promise)]).toEqual([true, keys]);
    expect(await promise).toBe(7);
    const failing = log.inSpan("s", () => Bluebird.reject(new RangeError("no")));
    await expect(async () => await failing.catch(TypeError, () => {})).rejects.toThrow(RangeError);
    expect(outcomes(closed)).toEqual(expected);
  });
});
