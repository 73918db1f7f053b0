import { bridgeDebug, type DebugModule } from "@trace/bridge";
import type { Instrumentation } from "@trace/instrument";

/** A program usually has several copies, of several versions. */
export function debug(adopts: boolean): Instrumentation[] {
  const bridged = new WeakSet<DebugModule>();
  const instrumentation: Instrumentation<DebugModule> = {
    name: "debug",
    versions: ">=2.6 <5",
    files: ["src/node.js"],
    esm: false,
    patch(copy) {
      if (bridged.has(copy)) return undefined;
      bridged.add(copy);
      return bridgeDebug(copy, { keepPrinted: true });
    },
  };
  return adopts ? [instrumentation] : [];
}
