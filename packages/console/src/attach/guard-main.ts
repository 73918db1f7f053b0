// The program of the process that guard.ts starts. It ends once the target is as it was found.
import { examine } from "./findings.ts";
import type { Order, Outcome } from "./guard.ts";
import type { Target } from "./target.ts";
import { withInspector } from "./visit.ts";

const LIFETIME_MS = 60 * 60 * 1000;

const controller = new AbortController();
const { signal } = controller;

function stop(reason: string): void {
  controller.abort(new Error(reason));
  setTimeout(() => process.exit(), LIFETIME_MS);
}

/** Resolves when the command has been sent the outcome, or turns out to be gone. */
function answer(outcome: Outcome): Promise<unknown> {
  return new Promise((resolve) => process.send?.(outcome, resolve));
}

const fail = (error: Error): Promise<unknown> => answer({ failure: error.message });

async function guard(target: Target): Promise<void> {
  // The answer goes out before the port is closed, since that has to wait for any native call in the target.
  await withInspector(target, signal, (inspector) =>
    examine(target, inspector, signal).then((findings) => answer({ findings }), fail),
  ).catch(fail);
  process.exit();
}

// A command that was killed while this program loaded has given no order that still counts.
if (!process.connected) process.exit();
process.title = "trace-console-guard";
process.on("message", (order: Order) => ("stop" in order ? stop(order.stop) : void guard(order.target)));
process.once("disconnect", () => stop("the command has ended"));
process.once("SIGTERM", () => stop("interrupted"));
