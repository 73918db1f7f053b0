import { setTimeout as sleep } from "node:timers/promises";
import { Inspector } from "./inspector.ts";
import { closePort, findNewPort, type OpenPort } from "./port.ts";
import { hasSignal, readListeners, readStatus, readThreads } from "./proc.ts";
import type { Target } from "./target.ts";

const POLL_MS = 20;
const SLOW_POLL_MS = 250;
/** How long Node's signal thread may stay asleep before we conclude that the signal went elsewhere. */
const HANDLER_GRACE_MS = 1500;

/**
 * How often Node's SIGUSR1 thread has gone to sleep, or undefined if it is awake or the kernel does not say.
 * Node's own handler wakes that thread. It is the one that blocks every signal.
 */
function signalThreadSleeps(pid: number): number | undefined {
  const threads = readThreads(pid).filter((thread) => hasSignal(thread, "SigBlk", "SIGTERM"));
  if (!threads.every((thread) => thread.get("State")?.startsWith("S"))) return undefined;
  return threads.reduce((sum, thread) => sum + Number(thread.get("voluntary_ctxt_switches")), 0) || undefined;
}

/** Sends SIGUSR1 and waits for the port. It waits on after `signal`, since a port that opens late has to be closed. */
async function openPort(pid: number, signal: AbortSignal): Promise<OpenPort> {
  const seen = new Set(readListeners().map(({ inode }) => inode));
  const sleepsBefore = signalThreadSleeps(pid);
  process.kill(pid, "SIGUSR1");
  let pendingAt = performance.now();
  for (;;) {
    await sleep(signal.aborted ? SLOW_POLL_MS : POLL_MS);
    const port = await findNewPort(pid, seen);
    if (port !== undefined) return port;
    const status = readStatus(pid);
    if (status === undefined) throw new Error("it ended after the signal");
    if (hasSignal(status, "ShdPnd", "SIGUSR1")) pendingAt = performance.now();
    const isLate = performance.now() - pendingAt > HANDLER_GRACE_MS;
    if (isLate && sleepsBefore !== undefined && signalThreadSleeps(pid) === sleepsBefore) {
      throw new Error("it has a SIGUSR1 handler of its own, which got the signal instead of the inspector");
    }
  }
}

/** Calls `use` with the target's inspector, and leaves the port as it was found, however long that takes. */
export async function withInspector<T>(
  target: Target,
  signal: AbortSignal,
  use: (inspector: Inspector) => Promise<T>,
): Promise<T> {
  if (target.inspector === undefined) {
    const port = await openPort(target.pid, signal);
    return use(port.inspector).finally(() => closePort(target, port));
  }
  const inspector = await Inspector.connect(target.inspector);
  if (inspector === undefined) throw new Error(`no inspector answers on its port ${target.inspector.port}`);
  return use(inspector).finally(() => inspector.disconnect());
}
