import { setTimeout as sleep } from "node:timers/promises";
import { Inspector } from "./inspector.ts";
import { type Listener, ownedBy, readListeners, readStatus } from "./proc.ts";
import type { Target } from "./target.ts";

/** An inspector, and the port on which it was reached. */
export interface OpenPort {
  readonly listener: Listener;
  readonly inspector: Inspector;
}

const POLL_MS = 20;

/**
 * Connects to an inspector that the process has opened since the sockets in `seen` were listed, if there is one.
 * Each new socket is added to `seen`, so a port that the program itself opens is tried only once.
 */
export async function findNewPort(pid: number, seen: Set<string>): Promise<OpenPort | undefined> {
  const fresh = readListeners().filter(({ inode }) => !seen.has(inode));
  for (const { inode } of fresh) seen.add(inode);
  for (const listener of ownedBy(pid, fresh)) {
    const inspector = await Inspector.connect(listener);
    if (inspector !== undefined) return { listener, inspector };
  }
  return undefined;
}

/**
 * Runs in the target, as source text. It closes the port twice, because Node acts on SIGUSR1 twice: at once, and
 * when the event loop next turns. A process that was blocked would otherwise open the port again on recovering.
 * The event loop delivers a message just after that second opening, sooner than it would run a timer.
 */
function closeInspector({ MessageChannel }: typeof import("node:worker_threads")): void {
  // Unlike `inspector.close()`, this does not wait for the client to disconnect.
  const close = (): void => (process as unknown as { _debugEnd(): void })._debugEnd();
  const { port1, port2 } = new MessageChannel();
  port1.once("message", () => {
    port1.close();
    close();
  });
  port1.unref();
  port2.postMessage(undefined);
  close();
}

/** Closes the port and disconnects. If the target is in a native call, that is when the call returns. */
export async function closePort(target: Target, port: OpenPort): Promise<void> {
  const expression = `process.pid === ${target.innerPid} && (${closeInspector})(require("node:worker_threads"))`;
  // It usually hangs up before it answers.
  await port.inspector.evaluate(expression).catch(() => {});
  await port.inspector.disconnect();
  while (readStatus(target.pid) && readListeners().some(({ inode }) => inode === port.listener.inode)) {
    await sleep(POLL_MS);
  }
}
