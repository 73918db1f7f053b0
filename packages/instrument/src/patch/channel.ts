import type { AsyncLocalStorage } from "node:async_hooks";
import { reportError, type Span } from "@trace/core";
import { contextStorages } from "@trace/core/ids";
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

/** Makes the work behind each message of a channel run in the span that `spanFor` gives. That must not throw. */
export function enterOnChannel<Message>(name: string, spanFor: (message: Message) => Span | undefined): Undo {
  const channel = builtin("node:diagnostics_channel")?.channel(name);
  const spans = contextStorages()[0] as AsyncLocalStorage<unknown>;
  const current = (): unknown => spans.getStore();
  channel?.bindStore(spans, (message) => spanFor(message as Message)?.run(current) ?? current());
  return () => void channel?.unbindStore(spans);
}
