import { isBridging } from "@trace/bridge";
import { adopt, isBridge, isPrinting } from "../adopt.ts";
import { withoutEcho } from "../echo.ts";
import { currentTags, tagJson } from "../tags.ts";
import type { Internals, Logger } from "./internals.ts";
import { isEnabledBySpan, severityOf } from "./levels.ts";
import { type Destination, METADATA, TRANSPORT } from "./transports.ts";

/** What `pino.multistream` returns. */
interface Multistream extends Destination {
  readonly minLevel: number;
  readonly streams: readonly { readonly stream: Destination }[];
}

/** What pino sets on a destination before it writes. */
interface Call {
  readonly lastLevel: number;
  readonly lastObj: unknown;
  readonly lastMsg: unknown;
  readonly lastTime: unknown;
}

/**
 * `logger`, with a destination that decides where one line goes. That is needed for a line that is adopted, and for
 * one that a span directive enables, which the levels of its streams would stop.
 */
export function rerouted(logger: Logger, pino: Internals, adopts: boolean): Logger {
  function write(this: Call, line: string): void {
    const { lastLevel, lastObj, lastMsg, lastTime } = this;
    const call = { lastLevel, lastObj, lastMsg, lastTime, lastLogger: logger };
    const isBySpan = isEnabledBySpan(logger, lastLevel);
    const level = isBySpan ? Math.max(lastLevel, logger.levelVal) : lastLevel;
    const streams = streamsFor(logger[pino.stream] as Destination, level, isBySpan);
    const isAdopted = adopts && streams.length > 0 && isBridging() && !streams.some(isBridge);
    if (isAdopted) {
      const keys = {
        messageKey: logger[pino.messageKey] as string,
        errorKey: logger[pino.errorKey] as string,
      };
      adopt(line, { ...call, lastLevel: severityOf(logger, lastLevel) }, keys);
    }
    for (const stream of streams) {
      const transport = stream[TRANSPORT];
      if (isAdopted && (transport?.onlyPrints ?? isPrinting(stream))) continue;
      if (stream[METADATA]) Object.assign(stream, call);
      const text = adopts && !isBridge(stream) ? tagJson(line, currentTags()) : line;
      if (transport) transport.write(text, isAdopted);
      else withoutEcho(isAdopted && lastMsg, () => stream.write(text));
    }
  }
  return Object.create(logger, { [pino.stream]: { value: { [METADATA]: true, write } } });
}

/** The streams that take a line. If a span directive enables it and none would, the most verbose ones do. */
function streamsFor(stream: Destination, level: number, isBySpan: boolean): Destination[] {
  if (!isMultistream(stream))
    return isBySpan || level >= (stream[TRANSPORT]?.floor ?? -Infinity) ? [stream] : [];
  const found: Destination[] = [];
  const streams = stream.streams.map((entry) => ({
    ...entry,
    stream: { write: () => found.push(...streamsFor(entry.stream, level, isBySpan)) },
  }));
  // Only its own `write` knows whether it was made with `dedupe`.
  const lastLevel = isBySpan && stream.minLevel < Infinity ? Math.max(level, stream.minLevel) : level;
  stream.write.call({ ...stream, streams, lastLevel }, "");
  return found;
}

function isMultistream(stream: Destination): stream is Multistream {
  const { streams, clone } = stream as { streams?: unknown; clone?: unknown };
  return Array.isArray(streams) && typeof clone === "function" && "minLevel" in stream;
}
