import { reportError } from "@trace/core";
import { checkOptions } from "@trace/core/options";
import { builtin, host, type StreamName } from "../host.ts";
import { BUFFER_RULES, type BufferOptions, ByteWriter } from "../sink/byte-writer.ts";
import { HANDOVER, type MovableWriter } from "../sink/handover.ts";
import { Outlet } from "../sink/outlet.ts";
import { statusOf } from "../sink/pipe.ts";
import { StandardStream } from "../sink/standard-stream.ts";
import { consoleWriter } from "./console.ts";
import type { Writer } from "./writer.ts";

/**
 * Writes to standard output, or to the console in a browser.
 *
 * Unless it is `buffered`, a line has left the process when the log call returns, so a slow reader blocks the
 * call. If the reader closes the pipe, this writer stops. Lines stay in order with `console.log`, and go
 * through `process.stdout.write` if that has been replaced.
 */
export function stdout(options: BufferOptions = {}): Writer {
  return standardStream(1, "stdout", options);
}

/** Writes to standard error, as {@link stdout} does to standard output. */
export function stderr(options: BufferOptions = {}): Writer {
  return standardStream(2, "stderr", options);
}

function standardStream(fd: number, name: StreamName, options: BufferOptions): Writer {
  checkOptions(name, options, BUFFER_RULES, { unknown: "warn" });
  if (builtin === undefined) return consoleWriter();
  const isTTY = isTerminal(fd);
  const traits: Pick<MovableWriter, "isTTY" | typeof HANDOVER> = {
    isTTY,
    [HANDOVER]: { target: { kind: "stream", fd, name }, buffering: options },
  };
  // A Windows console reads raw bytes in its own code page. Node's stream converts them, and is synchronous.
  if (isTTY && host?.platform === "win32")
    return { ...traits, write: (line) => void host?.[name].write(line) };

  const outlet = new Outlet(name, reportError);
  const stream = new StandardStream(name, (bytes, ends) => outlet.write(fd, bytes, ends));
  const writer = new ByteWriter((bytes, ends) => stream.write(bytes, ends), options);
  return Object.assign(writer, traits, {
    flush(): Promise<void> | undefined {
      writer.drain();
      return stream.flush();
    },
  });
}

/**
 * Checks the descriptor first: reading `process.stdout` would create a stream, and `node:tty` is slow to
 * load.
 */
function isTerminal(fd: number): boolean {
  return Boolean(statusOf(fd)?.isCharacterDevice() && builtin?.("node:tty").isatty(fd));
}
