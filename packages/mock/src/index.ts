export { type CaptureOptions, capture, type Trace } from "./capture.ts";
export { expected } from "./expected/expected.ts";
export type { ExpectedFields } from "./expected/fields.ts";
export type { ExpectedEvent, ExpectedId, ExpectedSpan, SpanLike } from "./expected/pattern.ts";
export { type TraceMatchers, traceMatchers } from "./matchers.ts";
export { type Mock, type MockHandle, mockLayer, mockSubscriber } from "./mock/mock.ts";
export type { CapturedEvent, CapturedSpan } from "./trace/captured.ts";
export type { MockFilter } from "./trace/recorder.ts";
export type { ValueMatcher } from "./value/matches.ts";
