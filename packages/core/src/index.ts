export { Callsites } from "./callsite/callsites.ts";
export { callerOf } from "./callsite/location.ts";
export { clock } from "./clock.ts";
export { currentSpan, detached } from "./context.ts";
export type { Carrier } from "./contract/carrier.ts";
export type { Event } from "./contract/event.ts";
export type { Fields, FieldsInput } from "./contract/fields.ts";
export type { Instant } from "./contract/instant.ts";
export { Interest } from "./contract/interest.ts";
export {
  Level,
  LevelFilter,
  type LevelFilterLike,
  type LevelLike,
  type LevelName,
  levelName,
  parseLevel,
  parseLevelFilter,
} from "./contract/level.ts";
export type { Location } from "./contract/location.ts";
export type { Kind, Metadata } from "./contract/metadata.ts";
export type { ValueReader } from "./contract/reader.ts";
export type { Span } from "./contract/span.ts";
export {
  cacheGeneration,
  currentDispatch,
  flush,
  isLogging,
  rebuildInterestCache,
  reportError,
  setGlobalDefault,
  withDefault,
  wrapGlobalDefault,
} from "./defaults/defaults.ts";
export { resumptionsSupported } from "./defaults/resumptions.ts";
export type { Needs, Subscriber } from "./dispatch/dispatch.ts";
export { Dispatch } from "./dispatch/dispatch.ts";
export { gateCalls } from "./dispatch/gate.ts";
export { isDispatching } from "./dispatch/nesting.ts";
export { createEvent, type EventInit } from "./event.ts";
export { Extension } from "./extension.ts";
export { isError, placeholder } from "./field/error.ts";
export { debug, display, isRendered, type Rendered, setValueReader } from "./field/rendered.ts";
export { type Visitor, visit } from "./field/visit.ts";
export { setCarrier } from "./span/carrier.ts";
export { mapThrown } from "./span/run-and-end.ts";
export { setSpanTrace, spanTrace } from "./span/span-trace.ts";
export type { Instrument, InstrumentDecorator, InstrumentOptions } from "./tracer/instrument.ts";
export type { EnabledOptions, EventOptions, SpanOptions } from "./tracer/options.ts";
export { instrument, tracer } from "./tracer/target-tracer.ts";
export type { LogMethod, LogThrown, Tracer, TracerOptions } from "./tracer/tracer.ts";
export { wrapFunction } from "./wrap/function.ts";
export { watchCall } from "./wrap/watch-call.ts";
