// The standard variables that NodeSDK would read to choose an exporter and to batch for it.
import type { Signal } from "./protocol.ts";

export interface QueueSettings {
  readonly signal: Signal;
  /** The package that has the exporter. */
  readonly exporter: string;
  readonly maxSize: number;
  readonly batchSize: number;
  readonly delayMs: number;
  /** How long a flush or an exit waits for a collector that does not answer. */
  readonly patienceMs: number;
}

export const PREFIXES: Readonly<Record<Signal, string>> = { traces: "OTEL_BSP", logs: "OTEL_BLRP" };

const PROTOCOLS: ReadonlyMap<string, string> = new Map([
  ["grpc", "grpc"],
  ["http/json", "http"],
]);

/** Returns nothing if the signal goes anywhere but to OTLP alone. */
export function readSettings(signal: Signal, env: NodeJS.ProcessEnv): QueueSettings | undefined {
  const text = (name: string): string | undefined => env[name]?.trim() || undefined;
  const number = (value: string | undefined, fallback: number): number =>
    Number(value) >= 1 ? Math.min(Math.floor(Number(value)), 2 ** 31 - 1) : fallback;
  const upper = signal.toUpperCase();
  if ((text(`OTEL_${upper}_EXPORTER`) ?? "otlp") !== "otlp") return undefined;
  const otlp = (name: string): string | undefined =>
    text(`OTEL_EXPORTER_OTLP_${upper}_${name}`) ?? text(`OTEL_EXPORTER_OTLP_${name}`);
  const prefix = PREFIXES[signal];
  const transport = PROTOCOLS.get(otlp("PROTOCOL") ?? "") ?? "proto";
  // The SDK's 2,048 is less than one busy moment of a service that has a span for each query.
  const maxSize = number(text(`${prefix}_MAX_QUEUE_SIZE`), 16_384);
  return {
    signal,
    exporter: `@opentelemetry/exporter-${signal === "traces" ? "trace" : "logs"}-otlp-${transport}`,
    maxSize,
    batchSize: Math.min(number(text(`${prefix}_MAX_EXPORT_BATCH_SIZE`), 512), maxSize),
    delayMs: number(text(`${prefix}_SCHEDULE_DELAY`), signal === "traces" ? 5000 : 1000),
    patienceMs: number(otlp("TIMEOUT"), 3000),
  };
}
