export { type BufferOptions, ByteWriter, type Sink } from "./byte-writer.ts";
export { expectEnd, isEnding, onEnding } from "./ending.ts";
export { HANDOVER, type Handover, type MovableWriter, type StreamTarget } from "./handover.ts";
export { Outlet } from "./outlet.ts";
export { StandardStream, type StandardStreamOptions } from "./standard-stream.ts";
