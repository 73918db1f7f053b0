// A library that is built on another, as a queue is on a Redis client, makes calls that are none of the program's. It
// makes them in a muted context, where an operation has no span and no event. The program's own logging is not affected.
import type { AsyncLocalStorage } from "node:async_hooks";
import { builtin } from "../builtin.ts";

/** Made on first use, since each storage slows every promise down before Node 24. */
let storage: AsyncLocalStorage<boolean> | undefined;

export function isMuted(): boolean {
  return storage?.getStore() === true;
}

/** Runs `fn`, and all that it starts, muted or not. */
export function runMuted<T>(muted: boolean, fn: () => T): T {
  if (muted === isMuted()) return fn();
  storage ??= new (builtin("node:async_hooks").AsyncLocalStorage)();
  return storage.run(muted, fn);
}
