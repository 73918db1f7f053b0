import { Outlet, type StreamTarget } from "@trace/fmt/sink";
import type { Destination, Report } from "./destination.ts";

export function streamDestination({ fd, name }: StreamTarget, report: Report): Destination {
  const outlet = new Outlet(name, report);
  return {
    open(): void {},
    write: (bytes, ends) => outlet.write(fd, bytes, ends),
    reopen(): void {},
    release(): void {},
    handOver: () => undefined,
    adopt(): void {},
    settle: async () => {},
    close: async () => outlet.close(),
  };
}
