import type { EventEmitter } from "node:events";
import type { Method, Operation } from "@trace/instrument";

type Listener = Method & { readonly listener?: Method };

/**
 * Emits an event, and ends `operation` once the listeners are done. It waits only for `async` functions. The promise
 * of any other may have handlers elsewhere, so we could not tell whether its rejection should end the process.
 */
export function emitAndWait(
  operation: Operation,
  emit: Method,
  emitter: EventEmitter,
  args: unknown[],
  outcome?: Readonly<Record<string, unknown>>,
): unknown {
  const listeners = emitter.rawListeners(args[0] as string) as Listener[];
  const { EventEmitter } = process.getBuiltinModule("node:events");
  // Node passes such a rejection on to the emitter, and needs to see the promise for that.
  if (EventEmitter.captureRejections || !listeners.some(isAsync)) {
    const result = emit.apply(emitter, args);
    operation.complete(outcome);
    return result;
  }

  let pending = 1;
  const done = (): void => {
    if (--pending === 0) operation.complete(outcome);
  };
  const failed = (error: unknown): never => {
    operation.fail(error, outcome);
    // It was unhandled, and stays so.
    throw error;
  };
  // `emit` drops what listeners return. So it runs on a stand-in for the emitter, whose one listener calls them.
  const standIn: EventEmitter = Object.create(emitter);
  Reflect.apply(EventEmitter, standIn, []);
  standIn.on(args[0] as string, (...given) => {
    for (const listener of listeners) {
      const result = listener.apply(emitter, given);
      if (!(isAsync(listener) && result instanceof Promise)) continue;
      pending++;
      result.then(done, failed);
    }
  });
  const result = emit.apply(standIn, args);
  done();
  return result;
}

/** `once` wraps its listener. */
function isAsync(raw: Listener): boolean {
  return Reflect.get(raw.listener ?? raw, Symbol.toStringTag) === "AsyncFunction";
}
