export { type BufferOptions, ByteWriter, type Sink } from "./byte-writer.ts";
export { type WriteResult, writeAll } from "./write-all.ts";
