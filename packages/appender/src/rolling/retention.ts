import { statSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { failure, type Report } from "../destination/destination.ts";
import type { Member } from "./pattern.ts";
import { DAY_MS, type Schedule, stampAt } from "./period.ts";
import { isMissing, type Series } from "./series.ts";

/** How much is kept. 0 means no limit. */
export interface Retention {
  readonly maxFiles: number;
  readonly maxDays: number;
  readonly maxTotalBytes: number;
}

/** The state of a series just after a file has been opened. */
export interface Inventory {
  /** The files before the open one, oldest first. */
  readonly older: readonly Member[];
  /** The room that the open one takes, or is expected to. */
  readonly currentBytes: number;
  readonly now: number;
}

/** Deletes the older files that are past a limit. */
export function prune(target: Series & Schedule & Retention, inventory: Inventory, report: Report): void {
  const { directory, maxFiles, maxDays, maxTotalBytes } = target;
  const cutoff = Math.max(0, inventory.now - maxDays * DAY_MS);
  const oldestKept = stampAt(cutoff, target);
  let files = 1;
  let bytes = inventory.currentBytes;

  function isPastLimit({ stamp }: Member, path: string): boolean {
    if (maxTotalBytes > 0) bytes += statSync(path).size;
    if (maxFiles > 0 && ++files > maxFiles) return true;
    if (maxTotalBytes > 0 && bytes > maxTotalBytes) return true;
    // A name with no date in it leaves only the file's own time to go by.
    return maxDays > 0 && (stamp === "" ? statSync(path).mtimeMs < cutoff : stamp < oldestKept);
  }

  for (const member of inventory.older.toReversed()) {
    const path = join(directory, member.name);
    try {
      if (isPastLimit(member, path)) unlinkSync(path);
    } catch (error) {
      if (!isMissing(error)) report(failure("cannot delete an old log", error));
    }
  }
}
