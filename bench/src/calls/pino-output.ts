import pino, { type DestinationStream } from "pino";
import { batchingSink } from "./batching-sink.ts";

/** Where pino writes: to the batching sink, or for `pino-destination` to its own, with about the most that it batches. */
export function pinoOutput(
  variant: string | undefined,
  path: string,
): [DestinationStream, flush: () => void] {
  if (variant === "pino-destination") {
    const destination = pino.destination({ dest: path, sync: true, minLength: 16_000 });
    return [destination, () => destination.flushSync()];
  }
  const sink = batchingSink(path);
  return [sink, sink.flush];
}
