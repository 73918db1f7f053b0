import { type AutoOptions, autoInstrument } from "@trace/auto";
import { tracer } from "@trace/core";
import { init } from "@trace/fmt";
import pino from "pino";
import { median } from "../harness/suite.ts";

const WARM_UPS = 4;
const TIMED = 7;
const [logs, work, countText] = process.argv.slice(2) as [AutoOptions["logs"], string, string];
const count = Number(countText);

let lines = 0;
let events = 0;
const filter = work === "refused" ? "info,[request{user=42}]=debug" : "info";
init({ filter, format: "json", writer: { write: () => void events++ } });
autoInstrument({ logs });
// With the descriptor of stdout, it is a destination that `adopt` replaces.
const destination = { fd: 1, write: (line: string): void => void (line.endsWith("\n") && lines++) };
const log = pino({ base: null }, destination);

function disabled(): void {
  for (let id = 0; id < count; id++) log.debug({ id, path: "/api/orders", ok: true }, "order placed");
}

function line(): void {
  for (let id = 0; id < count; id++) log.info({ id, path: "/api/orders", ok: true }, "order placed");
}

const times: number[] = [];
tracer("http").inSpan("request", { requestId: crypto.randomUUID(), user: 7, "otel.kind": "server" }, () => {
  for (let run = 0; run < WARM_UPS + TIMED; run++) {
    const start = performance.now();
    (work === "line" ? line : disabled)();
    if (run >= WARM_UPS) times.push(((performance.now() - start) * 1e6) / count);
  }
});

const wanted = work === "line" ? count * (WARM_UPS + TIMED) : 0;
if (lines + events !== wanted) throw new Error(`${logs} wrote ${lines + events} lines, not ${wanted}`);
process.stdout.write(`${JSON.stringify(median(times))}\n`);
