import { onChannel } from "@trace/instrument";
import { clusterWorkerId } from "./cluster.ts";

/** How long after the last library has loaded a program without a server counts as started. */
const QUIET_MS = 1000;

/**
 * Tells whoever sits at the terminal what is traced, once the program has started: when a server listens, when
 * libraries have stopped loading, or at the exit. Of a cluster's workers, only the first does.
 *
 * @returns The function to call with each library, or nothing if nobody is watching.
 */
export function startBanner(): ((name: string, version: string | undefined) => void) | undefined {
  const { isMainThread } = process.getBuiltinModule("node:worker_threads");
  if (!isMainThread || !process.getBuiltinModule("node:tty").isatty(2)) return undefined;
  const libraries = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let isShown = false;

  function show(): void {
    if (isShown) return;
    isShown = true;
    clearTimeout(timer);
    stopListening();
    process.off("exit", show);
    if (libraries.size === 0 || (clusterWorkerId() ?? 1) > 1) return;
    process.stderr.write(`@trace/auto: tracing ${[...libraries].sort().join(", ")}\n`);
  }

  const stopListening = onChannel("tracing:net.server.listen:asyncEnd", () => setImmediate(show).unref());
  return (name, version) => {
    if (isShown) return;
    if (libraries.size === 0) process.on("exit", show);
    libraries.add(version === undefined ? name : `${name} ${version}`);
    clearTimeout(timer);
    timer = setTimeout(show, QUIET_MS).unref();
  };
}
