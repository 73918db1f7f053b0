import type * as Appender from "@trace/appender";
import { warnOnce } from "@trace/core/options";
import type { LayerLike } from "@trace/subscriber";
import { appRequire, ownRequire } from "../app-require.ts";

const ENTRY = "@trace/opentelemetry/otlp";
const ENDPOINTS = ["", "TRACES_", "LOGS_"].map((signal) => `OTEL_EXPORTER_OTLP_${signal}ENDPOINT`);

/** The OTLP layer, if an endpoint is set. It comes from the application's dependencies, which may lack it. */
export function otlpFromEnv(): LayerLike {
  const variable = ENDPOINTS.find((name) => process.env[name]);
  if (variable === undefined) return undefined;
  try {
    const layer = (appRequire()(ENTRY) as { otlpLayer(): LayerLike }).otlpLayer();
    // It is loaded only here, since it would slow every start.
    (ownRequire()("@trace/appender") as typeof Appender).flushOnSignals();
    return layer;
  } catch (error) {
    const { message } = error as Error;
    const isMissing = message.startsWith(`Cannot find module '${ENTRY}'`);
    warnOnce(
      `${variable} is set, but nothing is exported: ${isMissing ? "run npm install @trace/opentelemetry @opentelemetry/sdk-node" : message}`,
    );
    return undefined;
  }
}
