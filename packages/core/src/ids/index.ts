/**
 * W3C trace ids, with or without OpenTelemetry. This entry is for custom formats and the other `@trace` packages.
 * `@trace/core` itself does not load it.
 *
 * @module
 */
export { currentCall, startCall } from "./call.ts";
export { captureContext, contextStorages, runInTrace, setTraceIds, traceIds } from "./context.ts";
export { continueTrace, type TraceIds, toTraceHeaders, validTraceparent } from "./ids.ts";
export { currentIncoming, type Incoming, withIncoming } from "./incoming.ts";
export { currentCaller, currentRequestId, runInRoot } from "./root.ts";
export { joinTrace, setTraceSdk } from "./sdk.ts";
export type { Call, TraceSdk } from "./state.ts";
export { runWhereThrown } from "./thrown.ts";
export { validTracestate } from "./tracestate.ts";
