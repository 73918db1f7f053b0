import { reportError } from "@trace/core";
import { builtin, host } from "../host.ts";
import { type BufferOptions, ByteWriter } from "../sink/byte-writer.ts";
import { writeAll } from "../sink/write-all.ts";
import { consoleWriter } from "./console.ts";
import type { Writer } from "./writer.ts";

/**
 * Writes to standard output. A line has left the process when the log call returns, unless `buffered` is
 * set, and a slow reader is waited for. If the reader goes away, this writer stops. In a browser it is the console.
 */
export function stdout(options: BufferOptions = {}): Writer {
  return standardStream(1, "stdout", options);
}

/** Writes to standard error, as `stdout` does to standard output. */
export function stderr(options: BufferOptions = {}): Writer {
  return standardStream(2, "stderr", options);
}

const NEWLINE = Uint8Array.of(0x0a);

function standardStream(fd: number, name: "stdout" | "stderr", options: BufferOptions): Writer {
  if (builtin === undefined) return consoleWriter();
  const isTTY = isTerminal(fd);
  // A Windows console reads raw bytes in its own code page. Node's stream converts them, and is synchronous.
  if (isTTY && host?.platform === "win32") return { isTTY, write: (line) => void host?.[name].write(line) };

  let gone = false;
  let torn = false;
  let lost = 0;
  const sink = (bytes: Uint8Array, ends: Uint32Array): void => {
    if (gone) return;
    if (torn) torn = writeAll(fd, NEWLINE).error !== undefined;
    const { written, error } = writeAll(fd, bytes);
    if (error === undefined) {
      if (lost > 0) reportError(new Error(`${name} works again; ${lost} lines were lost`));
      lost = 0;
    } else if (error.code === "EPIPE" || error.code === "ECONNRESET") {
      gone = true;
    } else {
      if (lost === 0) reportError(new Error(`cannot write to ${name}: ${error.message}`, { cause: error }));
      lost += ends.filter((end) => end > written).length;
      torn ||= written > 0 && !ends.includes(written);
    }
  };
  return Object.assign(new ByteWriter(sink, options), { isTTY });
}

/** Asks the descriptor, since touching `process.stdout` would make a stream, and loading `node:tty` is slow. */
function isTerminal(fd: number): boolean {
  try {
    return Boolean(builtin?.("node:fs").fstatSync(fd).isCharacterDevice() && builtin("node:tty").isatty(fd));
  } catch {
    return false;
  }
}
