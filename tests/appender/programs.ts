import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { vi } from "vitest";
import { jsonLines } from "../support/process.ts";

/** The start of a program whose `log` goes as JSON to `writer`. Its first argument is `directory`. */
export function logging(writer, format = "json({ flatten: true })") {
  return `
    import * as fs from "node:fs";
    import { file, flushOnSignals, nonBlocking, rollingFile } from "@trace/appender";
    import { flush, tracer } from "@trace/core";
    import { fmtLayer, json, logfmt, stderr, stdout, tee } from "@trace/fmt";
    import { registry } from "@trace/subscriber";
    const directory = process.argv[2];
    const path = directory + "/app.log";
    const log = tracer("app");
    const writer = ${writer};
    registry().with(fmtLayer({ format: ${format}, writer })).init();
    const count = (n) => { for (let id = 0; id < n; id++) log.info("line", { id }); };
    const stayAlive = () => setInterval(() => {}, 1000);
  `;
}

/** The text of a folder's logs, in the order of their counters. */
export function readLogs(directory) {
  const counter = (name) => Number(/\.(\d+)\.log/.exec(name)?.[1] ?? 0);
  return readdirSync(directory)
    .filter((name) => name.startsWith("app."))
    .sort((a, b) => counter(a) - counter(b))
    .map((name) => (name.endsWith(".gz") ? gunzipSync : Buffer.from)(readFileSync(join(directory, name))))
    .join("");
}

export const ids = (text) => jsonLines(text).map((record) => record.id);
export const upTo = (count) => Array.from({ length: count }, (_, id) => id);

export function until(condition) {
  return vi.waitUntil(condition, { timeout: 50_000, interval: 5 });
}
