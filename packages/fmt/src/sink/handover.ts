// How a writer lets `nonBlocking` of @trace/appender take over its work. The two may come from different versions of
// their packages, so the key and these names must not change.
import type { Writer } from "../writer/writer.ts";
import type { BufferOptions } from "./byte-writer.ts";

/** The key of a {@link MovableWriter}'s handover. */
export const HANDOVER: unique symbol = Symbol.for("@trace/writer-target");

/** Standard output or standard error, as plain data. */
export interface StreamTarget {
  readonly kind: "stream";
  readonly fd: number;
  readonly name: "stdout" | "stderr";
}

/** What another thread needs in order to write as a writer does. */
export interface Handover<Target = StreamTarget> {
  /** Where the writer writes, as data that can be sent to a thread. */
  readonly target: Target;
  readonly buffering: BufferOptions;
}

/** A writer that `nonBlocking` can move to a thread, as `stdout()` and `stderr()` are. */
export interface MovableWriter<Given extends Handover<unknown> = Handover> extends Writer {
  readonly [HANDOVER]: Given;
}
