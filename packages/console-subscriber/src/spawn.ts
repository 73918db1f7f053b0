import type { Location } from "@trace/core";
import { callerOf } from "./instrument/location.ts";
import { processWide } from "./process-wide.ts";

/** A debugger, as `spawn` sees it. */
export interface Spawner {
  spawn<T>(name: string, location: Location | undefined, run: () => Promise<T>): Promise<T>;
}

/** The debuggers that are running. */
export const spawners: Set<Spawner> = processWide("spawners", () => new Set());

/**
 * Runs `fn` at once, as a task named `name`, and returns a promise of its result. The task ends when that
 * settles. With no debugger running it only calls `fn`, so it can stay in production code.
 *
 * @example
 * const invoices = await spawn("send invoices", () => sendAll(customers));
 */
export function spawn<T>(name: string, fn: () => T | PromiseLike<T>): Promise<T> {
  if (typeof fn !== "function") {
    throw new TypeError(
      `spawn: the second argument is of type ${typeof fn}; write spawn("name", () => work())`,
    );
  }
  let run = (): Promise<T> => {
    try {
      return Promise.resolve(fn());
    } catch (error) {
      return Promise.reject(error);
    }
  };
  if (spawners.size === 0) return run();
  const location = callerOf(spawn);
  for (const spawner of spawners) {
    const inner = run;
    run = () => spawner.spawn(String(name), location, inner);
  }
  return run();
}
