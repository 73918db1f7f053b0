import { aroundSteps, replaceOwn } from "../steps.ts";
import type { Call } from "./call.ts";
import { awaitReader, beginReading, giveUp } from "./unread.ts";

interface Stream {
  readonly controller?: AbortController;
}

/** The answer of a call may be awaited through several promises. */
const followed = new WeakSet<object>();

/** Shows `call` each chunk as the program reads it, whether with a loop, `tee` or `toReadableStream`. */
export function followStream(call: Call, stream: Stream): void {
  if (followed.has(stream)) return;
  followed.add(stream);
  const signal = stream.controller?.signal;
  let hasReader = false;
  awaitReader(call);
  // A stream that breaks aborts itself too. It is being read then, and its reader gets the error.
  signal?.addEventListener("abort", () => giveUp(call), { once: true });

  // The first clients have no `iterator`.
  replaceOwn(stream, "iterator" in stream ? "iterator" : Symbol.asyncIterator, (iterate) => {
    const iterator = iterate() as object;
    // A second reader only gets an error, and the first goes on.
    if (hasReader) return iterator;
    hasReader = true;
    aroundSteps(iterator, async (step, name) => {
      beginReading(call);
      try {
        const next = await step();
        if (!next.done) call.read(next.value);
        else if (name === "next" && !signal?.aborted) call.finish();
        else call.stop();
        awaitReader(call);
        return next;
      } catch (error) {
        if (name === "next") call.fail(error);
        else call.stop();
        throw error;
      }
    });
    return iterator;
  });
}
