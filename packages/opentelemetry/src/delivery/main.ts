// The export thread. It passes each batch to the SDK's exporter, which reads the `OTEL_*` variables itself.
import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe } from "node:diagnostics_channel";
import { createRequire } from "node:module";
import { workerData } from "node:worker_threads";
import { revive } from "./copies.ts";
import type { Batch, Loss, Reply, Setup, Signal } from "./protocol.ts";
import { watchRejections } from "./rejections.ts";

interface Exporter {
  export(items: object[], done: (result: { readonly code: number; readonly error?: unknown }) => void): void;
}

const CLASSES = { traces: "OTLPTraceExporter", logs: "OTLPLogExporter" } as const;
const UNREACHABLE = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)$/;

const { sdk, port, bell } = workerData as Setup;
const load = createRequire(sdk);
const takeRejected = watchRejections(load("@opentelemetry/api"));
const exporters: { [Key in Signal]?: Exporter } = {};
const turns: Record<Signal, Promise<void>> = { traces: Promise.resolve(), logs: Promise.resolve() };
const exporting = new AsyncLocalStorage<Signal>();

port.on("message", (batch: Batch) => {
  const { signal, items } = batch;
  turns[signal] = turns[signal].then(async () => {
    const failure = await exporting.run(signal, send, batch).catch(describe);
    reply({ kind: "settled", signal, count: items.length, loss: lossOf(batch, failure) });
  });
});

// An exporter tries again for 10 s, and says nothing meanwhile.
subscribe("http.client.request.error", (message) => {
  const signal = exporting.getStore();
  const reason = describe((message as { error: unknown }).error);
  if (signal !== undefined && UNREACHABLE.test(reason)) reply({ kind: "unreachable", signal, reason });
});

async function send({ signal, exporter, items }: Batch): Promise<string | undefined> {
  exporters[signal] ??= new (load(exporter)[CLASSES[signal]])();
  reply({ kind: "started", signal });
  return new Promise((resolve) =>
    exporters[signal]?.export(items.map(revive), ({ code, error }) =>
      resolve(code === 0 ? undefined : describe(error)),
    ),
  );
}

function lossOf({ signal, items }: Batch, failure: string | undefined): Loss | undefined {
  if (failure !== undefined) return { count: items.length, reason: failure };
  const count = Math.min(takeRejected(signal), items.length);
  // Its own reason is in the response's body.
  return count > 0 ? { count, reason: "rejected by the collector" } : undefined;
}

function reply(message: Reply): void {
  port.postMessage(message);
  Atomics.add(bell, 0, 1);
  Atomics.notify(bell, 0);
}

/** Never the response's body, which may quote the credentials. */
function describe(error: unknown): string {
  const { code, message } = Object(error);
  if (typeof code === "string") return code;
  return code >= 100 ? `HTTP ${code}` : (String(message).split("\n")[0] as string);
}
