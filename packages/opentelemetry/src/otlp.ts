import { resolve } from "node:path";
import { metrics, trace } from "@opentelemetry/api";
import { logs } from "@opentelemetry/api-logs";
import { detached, reportError } from "@trace/core";
import type { Layered } from "@trace/subscriber";
import { processors } from "./delivery/delivery.ts";
import { type OtelLayerOptions, otelLayer } from "./otel-layer.ts";
import { flushProvider } from "./scopes.ts";

const SDK = "@opentelemetry/sdk-node";

interface SdkModule {
  NodeSDK: new (options: object) => { start(): void };
}

/** Set once the SDK has started. The ESM and CJS builds share it. */
const STARTED = Symbol.for("@trace/opentelemetry/otlp");

/**
 * Starts OpenTelemetry's SDK for Node, and returns an {@link otelLayer} that exports through it. Configure it
 * with the standard `OTEL_*` variables. Remaining data is sent when the process exits or crashes. Whatever cannot be
 * exported is counted in a notice on stderr.
 *
 * @throws If `@opentelemetry/sdk-node` is not installed.
 *
 * @example
 * init({ layers: otlpLayer() });
 */
export function otlpLayer(
  options: Omit<OtelLayerOptions, "tracerProvider" | "loggerProvider"> = {},
): Layered {
  const layer = otelLayer(options);
  if (STARTED in globalThis) return layer;
  const { NodeSDK, file } = loadSdk();
  const sdk = new NodeSDK(processors(file));
  Object.defineProperty(globalThis, STARTED, { value: true });
  detached(() => sdk.start());
  process.once("beforeExit", () => {
    // A shutdown would drop whatever the program logs after this.
    for (const provider of [trace.getTracerProvider(), logs.getLoggerProvider(), metrics.getMeterProvider()])
      flushProvider(provider).catch(reportError);
  });
  return layer;
}

/** Loads the SDK from the application's dependencies. It is large, so this package does not depend on it. */
function loadSdk(): SdkModule & { readonly file: string } {
  // Loaded at run time, because bundlers warn about a `createRequire` that they cannot follow.
  const { createRequire } = process.getBuiltinModule("node:module");
  const load = createRequire(resolve(process.env.pm_exec_path ?? process.argv[1] ?? "index.js"));
  let file: string;
  try {
    file = load.resolve(SDK);
  } catch (cause) {
    throw new Error(`otlpLayer: OpenTelemetry's SDK is not installed; run npm install ${SDK}`, { cause });
  }
  return { NodeSDK: load(SDK).NodeSDK, file };
}
