import { reportError } from "@trace/core";
import { builtin } from "../builtin.ts";
import type { Undo } from "./undo.ts";

/**
 * Subscribes to a diagnostics channel, in a host that has them. If `listener` throws, the error is reported, where
 * Node would end the process.
 */
export function onChannel<Message>(name: string, listener: (message: Message) => void): Undo {
  function guarded(message: unknown): void {
    try {
      listener(message as Message);
    } catch (error) {
      reportError(error);
    }
  }
  const channel = builtin("node:diagnostics_channel")?.channel(name);
  channel?.subscribe(guarded);
  return () => void channel?.unsubscribe(guarded);
}
