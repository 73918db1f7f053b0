import { stdout } from "./stdio.ts";
import type { Writer } from "./writer.ts";

// Process-wide, since a preload and the program may load different copies of this package.
const KEY = Symbol.for("@trace/fmt/default-writer");
const holder = globalThis as { [KEY]?: Writer };

/**
 * Sets the writer, in place of `stdout()`, of each later `init`, `fmtLayer` and `treeLayer` that is given none. It is
 * for a preload that knows better than the program where lines belong.
 */
export function setDefaultWriter(writer: Writer): void {
  holder[KEY] = writer;
}

export function defaultWriter(): Writer {
  return holder[KEY] ?? stdout();
}
