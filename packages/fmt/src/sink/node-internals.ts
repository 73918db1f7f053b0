// What is read of Node's private state, where no public API tells the same. An ordinary line needs none of it, and
// each function has a harmless answer for a runtime that lacks what it reads.
import { host, type StreamName } from "../host.ts";

interface PrivateProcess {
  readonly _exiting?: boolean;
  _getActiveHandles?(): { readonly fd?: unknown }[];
}

interface PrivateStream {
  readonly _handle?: { readonly writeQueueSize?: number; readonly bytesWritten?: number };
  readonly _writableState?: { readonly writelen?: number };
}

const process = host as PrivateProcess | undefined;

/** Whether the "exit" listeners are running. One that is added now would never be called. */
export function isExiting(): boolean {
  return process?._exiting === true;
}

/** Whether this is the getter with which Node creates the stream, and not a program's replacement. */
export function isNodeGetter(getter: (() => unknown) | undefined, name: StreamName): boolean {
  return getter?.name === (name === "stdout" ? "getStdout" : "getStderr");
}

/** Whether one of the open streams may be on `fd`. The public list of resources has no descriptors. */
export function mayHaveStreamOn(fd: number): boolean {
  return process?._getActiveHandles?.().some((handle) => handle.fd === fd) ?? true;
}

/** How many bytes a stream has written, if it has stopped in the middle of a chunk. */
export function positionInChunk(stream: NodeJS.WriteStream): number | undefined {
  const { _handle, _writableState } = stream as PrivateStream;
  const left = _handle?.writeQueueSize ?? 0;
  return left > 0 && left !== _writableState?.writelen ? (_handle?.bytesWritten ?? 0) - left : undefined;
}

/**
 * A worker's stream sends one chunk, then buffers the rest until the parent acknowledges it. A busy or
 * terminated worker never handles that reply, so this fakes it, as Node does when a worker exits.
 */
export function sendToParentNow(stream: NodeJS.WriteStream): void {
  const methods = stream as unknown as Record<symbol, () => void>;
  const acknowledge = Object.getOwnPropertySymbols(Object.getPrototypeOf(stream) ?? {}).find(
    (symbol) => symbol.description === "kStdioWantsMoreDataCallback",
  );
  if (acknowledge === undefined) return;
  // Once for the chunk that was sent, and once for those buffered behind it.
  methods[acknowledge]?.();
  methods[acknowledge]?.();
}
