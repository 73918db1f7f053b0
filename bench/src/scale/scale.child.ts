import { type Span, tracer } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { ByteWriter } from "@trace/fmt/sink";
import { registry } from "@trace/subscriber";
import { allocatedPerCall } from "../harness/allocation.ts";
import { median } from "../harness/suite.ts";

export interface Sizes {
  readonly callsites: number;
  readonly directives: number;
  readonly spans: number;
}

export interface ScaleResult {
  readonly nanoseconds: number;
  readonly allocated: number;
  readonly retained: number;
}

const sizes: Sizes = JSON.parse(process.argv[2] ?? "");
const count = Number(process.argv[3]);

// Half of the directives are for targets and half for spans. Only the last lets the events through.
const others = Array.from({ length: sizes.directives - 2 }, (_, n) =>
  n % 2 === 0 ? `other${n}=warn` : `[request{user=${1e6 + n}}]=debug`,
);
let lines = 0;
// The lines are counted and dropped, so that the disk plays no part.
function countLines(_bytes: Uint8Array, ends: Uint32Array): void {
  lines += ends.length;
}
const writer = new ByteWriter(countLines, { buffered: true });
registry()
  .with(["info", ...others, "[request{plan=gold}]=debug"].join(","))
  .with(fmtLayer({ format: json({ currentSpan: false }), writer }))
  .init();

const tracers = Array.from({ length: sizes.callsites }, (_, n) => tracer(`shop::module${1e4 + n}`));
const spans = Array.from({ length: sizes.spans }, (_, n) =>
  tracer("http").span("request", { user: 1e5 + n, plan: "gold" }),
);

let calls = 0;
function loop(length: number): void {
  for (const end = calls + length; calls < end; calls++) {
    const log = tracers[calls % tracers.length];
    (spans[calls % spans.length] as Span).run(() =>
      log?.debug("order placed", { items: 3, path: "/api/orders", ok: true }),
    );
  }
}

function heap(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

// Long enough for each span to have filled its caches.
loop(4 * count);
const before = heap();
const times = Array.from({ length: 7 }, () => {
  const start = performance.now();
  loop(count);
  return ((performance.now() - start) * 1e6) / count;
});
const retained = (heap() - before) / (times.length * count);
const allocated = allocatedPerCall(loop, 500);

writer.drain();
if (lines !== calls) throw new Error(`${lines} lines were written for ${calls} calls`);
console.log(JSON.stringify({ nanoseconds: median(times), allocated, retained } satisfies ScaleResult));
