import { openSync, writeSync } from "node:fs";

export interface BatchingSink {
  write(line: string): void;
  flush(): void;
}

/** The fastest way that we found to get a peer's strings into a file: join them, and write 64 KiB at a time. */
export function batchingSink(path: string): BatchingSink {
  const fd = openSync(path, "a");
  let batch = "";
  function flush(): void {
    writeSync(fd, batch);
    batch = "";
  }
  return {
    flush,
    write(line: string): void {
      batch += line;
      if (batch.length >= 65_536) flush();
    },
  };
}
