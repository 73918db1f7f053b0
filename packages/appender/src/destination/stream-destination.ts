import { fstatSync } from "node:fs";
import { Outlet } from "@trace/fmt/sink";
import type { Destination, Report } from "./destination.ts";
import { endOfFit, slice } from "./records.ts";

/** Standard output or standard error. */
export interface StreamTarget {
  readonly kind: "stream";
  readonly fd: number;
  readonly name: string;
}

/** A pipe takes this much in one piece, so a `console.log` on another thread cannot land inside a line. */
const PIPE_BUF = 4096;

export function streamDestination({ fd, name }: StreamTarget, report: Report): Destination {
  const outlet = new Outlet(name, report);
  const piece = isFile(fd) ? Infinity : PIPE_BUF;
  return {
    open(): void {},
    write(bytes, ends): void {
      for (let first = 0; first < ends.length; ) {
        const end = Math.max(endOfFit(ends, first, piece), first + 1);
        outlet.write(fd, ...slice(bytes, ends, first, end));
        first = end;
      }
    },
    reopen(): void {},
    release(): void {},
    close: async () => outlet.close(),
  };
}

function isFile(fd: number): boolean {
  try {
    return fstatSync(fd).isFile();
  } catch {
    return false;
  }
}
