import { closeSync, fstatSync, fsyncSync, openSync, readSync } from "node:fs";

function reading<T>(path: string, use: (fd: number) => T): T {
  const fd = openSync(path, "r");
  try {
    return use(fd);
  } finally {
    closeSync(fd);
  }
}

/** The last `count` bytes of a file, or all of a shorter one. */
export function lastBytes(path: string, count: number): Buffer {
  return reading(path, (fd) => {
    const bytes = Buffer.alloc(count);
    return bytes.subarray(0, readSync(fd, bytes, 0, count, Math.max(0, fstatSync(fd).size - count)));
  });
}

/** Whether a file stops in the middle of a line, as one does whose writer was killed or lost power. */
export function endsTorn(path: string): boolean {
  try {
    const tail = lastBytes(path, 256);
    if (tail.length === 0 || tail.at(-1) === 0x0a) return false;
    // A write that another process is in the middle of looks the same, but not for long.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    return tail.equals(lastBytes(path, 256));
  } catch {
    // A log may be one that we can write to and not read.
    return false;
  }
}

/** Makes the names in a folder outlast a power loss. */
export function syncDirectory(path: string): void {
  try {
    reading(path, fsyncSync);
  } catch {
    // Windows and some network file systems have no such call.
  }
}
