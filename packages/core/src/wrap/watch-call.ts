import { currentSpan, runUnder } from "../context.ts";
import { isAsyncFunction } from "./async-function.ts";
import { whenSettled } from "./thenable.ts";

/**
 * For integrations: calls `fn`, and then `done` with its result or `failed` with its error, once that has settled.
 * It returns or throws what `fn` did, and treats a promise or a thenable just as {@link Tracer.inSpan} does. Neither
 * callback may throw.
 *
 * @example
 * client.send = wrapFunction(client.send, (send, self, args) => watchCall(send, self, args, countSent, countFailed));
 */
export function watchCall<Args extends unknown[], T>(
  fn: (...args: Args) => T,
  self: unknown,
  args: Args,
  done: (value: unknown) => void,
  failed: (error: unknown) => void,
): T {
  const span = currentSpan();
  let result: T;
  try {
    result = Reflect.apply(fn, self, args);
  } catch (error) {
    failed(error);
    throw error;
  }
  return whenSettled(result, isAsyncFunction(fn), { run: (work) => runUnder(span, work) }, done, failed);
}
