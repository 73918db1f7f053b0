export { type OtelLayerOptions, otelLayer } from "./otel-layer.ts";
export { otelContext, traceHeaders } from "./propagation.ts";
export { type TraceIdOptions, withTraceIds } from "./trace-ids.ts";
