import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Findings } from "./findings.ts";
import type { Target } from "./target.ts";

/** What the guard is told: first whom to visit, and then perhaps why to stop. */
export type Order = { readonly target: Target } | { readonly stop: string };

/** What the guard answers, once. */
export type Outcome = { readonly findings: Findings } | { readonly failure: string };

/** How long the guard gets to close the port, before the command ends without it. */
const CLOSE_TIMEOUT_MS = 3000;

/**
 * Has the target examined by the guard, a second process that can outlive this one. So the port is closed even if
 * the command is killed or the target is in a long native call, and the connection is never cut: see
 * `Inspector.disconnect`. guard-main.ts is its program. `warn` is told if it has to stay behind.
 */
export async function examineThroughGuard(
  target: Target,
  signal: AbortSignal,
  warn: (error: Error) => void,
): Promise<Findings> {
  const guard = fork(fileURLToPath(new URL("./attach-guard.js", import.meta.url)), {
    // In a session of its own, Ctrl-C does not reach it.
    detached: true,
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    execArgv: [],
    env: { ...process.env, NODE_OPTIONS: "" },
  });
  // This fails only if the guard has ended, which is noticed below.
  const send = (order: Order): void => void guard.send(order, () => {});
  send({ target });

  let outcome: Outcome | undefined;
  const closing = new Promise<void>((resolve) => {
    guard.once("message", (answer: Outcome) => {
      outcome = answer;
      resolve();
    });
    signal.addEventListener("abort", () => {
      send({ stop: signal.reason.message });
      resolve();
    });
  });
  const staysBehind = await Promise.race([
    once(guard, "close").then(() => false),
    closing.then(() => sleep(CLOSE_TIMEOUT_MS, true, { ref: false })),
  ]);
  guard.unref();
  guard.channel?.unref();

  if (outcome !== undefined && "findings" in outcome) {
    if (staysBehind) warn(new Error(leftToGuard(target)));
    return outcome.findings;
  }
  const failure = outcome?.failure ?? signal.reason?.message ?? "trace-console-guard ended without an answer";
  throw new Error(staysBehind ? `${failure}. ${leftToGuard(target)}` : failure);
}

function leftToGuard({ pid, inspector }: Target): string {
  return (
    `Process ${pid} may be in a native call, such as execSync. A background process will close ` +
    `${inspector ? "its connection to the inspector" : "the inspector's port"} when that call returns`
  );
}
