// A client's promise is lazy: `then` reads the body, which `asResponse` leaves to the program. So we never call `then`,
// and watch what the program does with it.
import type { Method } from "@trace/instrument";
import { replaceOwn } from "../steps.ts";
import type { Call } from "./call.ts";
import { followStream } from "./stream.ts";
import { awaitReader, beginReading } from "./unread.ts";

export interface ApiPromise extends PromiseLike<unknown> {
  /** Settles when the last attempt has its headers. */
  readonly responsePromise?: unknown;
}

/** Ends `call` when the program has its answer. Returns the promise to give the program, which is the client's own. */
export function followPromise(call: Call, promise: ApiPromise): unknown {
  let wants: "nothing" | "response" | "answer" = "nothing";
  let hasResponse = false;

  function advance(): void {
    if (!hasResponse || wants === "answer") return;
    if (wants === "nothing") awaitReader(call);
    // `withResponse` asks for both, in either order.
    else queueMicrotask(() => wants === "answer" || call.finish());
  }
  function failed(error: unknown): never {
    call.fail(error);
    throw error;
  }
  function answered(answer: unknown): unknown {
    if (Symbol.asyncIterator in Object(answer)) followStream(call, answer as object);
    else {
      call.read(answer);
      call.finish();
    }
    return answer;
  }

  // Another tracer may have put a plain promise in its place.
  if (!(promise.responsePromise instanceof Promise)) return promise.then(answered, failed);
  // Watching the request handles its rejection. This promise is unhandled in its place, until the program asks.
  const watching = promise.responsePromise.then(() => {
    hasResponse = true;
    advance();
  }, failed);

  function want(what: typeof wants): void {
    watching.catch(() => {});
    if (wants === "answer") return;
    wants = what;
    beginReading(call);
    advance();
  }

  function watch(one: object): void {
    let parsed: Promise<unknown> | undefined;
    replaceOwn(one, "parse", (parse) => {
      want("answer");
      // In the span, since a client tries again if the body breaks off.
      parsed ??= (call.operation.span.run(() => parse()) as Promise<unknown>).then(answered, failed);
      return parsed;
    });
    replaceOwn(one, "asResponse", (asResponse) => {
      want("response");
      return asResponse();
    });
    replaceOwn(one, "_responseProps", (responseProps) => {
      watching.catch(() => {});
      return responseProps();
    });
    // A helper derives a promise of its own, and may reject an answer whose tokens are spent.
    replaceOwn(one, "_thenUnwrap", (derive, [transform]) => {
      const derived = derive((answer: unknown, ...rest: unknown[]) => {
        call.read(answer);
        return (transform as Method)(answer, ...rest);
      });
      watch(derived as object);
      return derived;
    });
  }
  watch(promise);
  return promise;
}
