import { builtin } from "../builtin.ts";
import type { Undo } from "../patch/undo.ts";

type Listener = (error: unknown) => void;

/** Who waits on each connection. They share one set of listeners, however many there are. */
const waiting = new WeakMap<object, Set<Listener>>();

/** Calls `listener` with the reason if `connection` fails or closes, unless the returned function is called first. */
export function onLost(connection: object, listener: Listener): Undo {
  const listeners = waiting.get(connection) ?? watch(connection as NodeJS.EventEmitter);
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function watch(connection: NodeJS.EventEmitter): Set<Listener> {
  const listeners = new Set<Listener>();
  waiting.set(connection, listeners);
  const notify = (error: unknown): void => {
    for (const listener of listeners) listener(error);
  };
  // A library often learns the real reason just after this, and then that is the one to log.
  const closed = (): void => {
    const lost = [...listeners];
    if (lost.length === 0) return;
    const error = Object.assign(new Error("the connection closed"), { code: "ECONNRESET" });
    setImmediate(() => {
      for (const listener of lost) listener(error);
    });
  };
  // Unlike a listener for "error", this one does not count as handling it.
  connection.on(builtin("node:events").errorMonitor, notify).on("end", closed).on("close", closed);
  return listeners;
}
