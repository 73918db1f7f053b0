import type { EventEmitter } from "node:events";
import { type PinoDestination, pinoDestination } from "@trace/bridge";
import { currentSpan } from "@trace/core";
import { currentRequestId } from "@trace/core/ids";
import { tagJson } from "./tags.ts";

/** How to read a logger's JSON. What is left out is as in pino. */
export interface Dialect {
  readonly target?: string | undefined;
  readonly messageKey?: string | undefined;
  readonly errorKey?: string | undefined;
}

/** What pino tells a destination about the call behind a line. */
export interface CallDetails {
  readonly lastLevel: number;
  readonly lastObj?: unknown;
  readonly lastLogger?: unknown;
}

const destinations = new Map<string, PinoDestination>();

/** Makes an event of a line of JSON that a logger has finished, and so has redacted. */
export function adopt(line: string, call: CallDetails, dialect: Dialect = {}): void {
  // If the filter has disabled the request's span, the event must name the request itself.
  const requestId = currentSpan() === undefined ? currentRequestId() : undefined;
  const key = `${dialect.target} ${dialect.messageKey} ${dialect.errorKey}`;
  const destination = destinations.get(key) ?? pinoDestination({ ...dialect, keepPrinted: true });
  destinations.set(key, Object.assign(destination, call));
  destination.write(requestId === undefined ? line : tagJson(line, { requestId }));
}

/** Whether it is a `pinoDestination`, whose lines become events whatever the mode. */
export function isBridge(stream: object): boolean {
  return Symbol.for("@trace/bridge/destination") in stream;
}

/** Whether all that is written to a stream ends in stdout or stderr, as it does through pino-pretty. */
export function isPrinting(stream: unknown): boolean {
  const { fd, _transform: transform, _readableState: state } = Object(stream);
  if (fd === 1 || fd === 2 || stream === process.stdout || stream === process.stderr) return true;
  const pipes: unknown[] = typeof transform === "function" ? [state?.pipes ?? []].flat() : [];
  // Each pipe is one listener. Any other reads the lines too.
  return (
    pipes.length > 0 &&
    (stream as EventEmitter).listenerCount("data") === pipes.length &&
    pipes.every(isPrinting)
  );
}
