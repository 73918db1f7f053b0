import { logs } from "@opentelemetry/api-logs";
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { resourceFromAttributes } from "@opentelemetry/resources";
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs";
import { BatchSpanProcessor, NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import { fmtLayer, template } from "@trace/fmt";
import { otelLayer, withTraceIds } from "@trace/opentelemetry";
import { registry } from "@trace/subscriber";

/** Exports to `collector` over OTLP, and also prints each event with its trace id. */
export function startTelemetry(service: string, collector: string): void {
  const resource = resourceFromAttributes({ "service.name": service });
  const spans = new BatchSpanProcessor(new OTLPTraceExporter({ url: `${collector}/v1/traces` }));
  const records = new BatchLogRecordProcessor({
    exporter: new OTLPLogExporter({ url: `${collector}/v1/logs` }),
  });
  new NodeTracerProvider({ resource, spanProcessors: [spans] }).register();
  logs.setGlobalLoggerProvider(new LoggerProvider({ resource, processors: [records] }));

  const format = withTraceIds(template(`{field.trace_id} ${service} {level} {message}`));
  registry().with("info").with(fmtLayer({ format })).with(otelLayer()).init();
}
