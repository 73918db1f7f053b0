import type { StreamTarget } from "@trace/fmt/sink";
import type { Destination, Detach, Report } from "./destination/destination.ts";
import { type FileTarget, fileDestination } from "./destination/file-destination.ts";
import { streamDestination } from "./destination/stream-destination.ts";
import { RollingDestination, type RollingTarget } from "./rolling/rolling-destination.ts";

/** A destination as plain data, which can be sent to the writer thread. */
export type Target = FileTarget | RollingTarget | StreamTarget;

/** Creates the destination. It opens nothing until `open` or the first write. */
export function destinationOf(target: Target, report: Report, detach: Detach): Destination {
  switch (target.kind) {
    case "file":
      return fileDestination(target, report);
    case "rolling":
      return new RollingDestination(target, report, detach);
    case "stream":
      return streamDestination(target, report);
  }
}
