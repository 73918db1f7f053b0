import type { Caller } from "@trace/instrument";
import type { Tags } from "../tags.ts";

/** Where winston keeps a line's level, whatever a format does to `level`, and its finished text. */
export const LEVEL: unique symbol = Symbol.for("level");
export const MESSAGE: unique symbol = Symbol.for("message");

/** One line, on its way through formats and transports. */
export interface Info {
  [LEVEL]?: string;
  [MESSAGE]?: unknown;
  [key: string]: unknown;
}

export interface Transport {
  level?: string | undefined;
  readonly silent?: boolean;
  readonly stderrLevels?: unknown;
  /** The destination of a `Stream` transport. */
  readonly _stream?: unknown;
  emit(event: string, info: Info): unknown;
}

export interface Logger {
  readonly level: string;
  /** The most severe has the least number. */
  readonly levels: Readonly<Record<string, number>>;
  readonly silent?: boolean;
  readonly transports: readonly Transport[];
}

/** What was true at a log call. A logger and its transports are streams, which may pass the line on much later. */
export interface Call {
  readonly tags: Tags | undefined;
  /** The transports that take the line only because a span directive enables it. */
  readonly bySpan: readonly Transport[];
  /** Present if the line is to become an event. */
  readonly adoption: Adoption | undefined;
}

export interface Adoption {
  readonly caller: Caller;
  readonly severity: number;
  /** Whether a transport that prints takes the line. The event is then made from what that one would print. */
  readonly isPrinted: boolean;
  /** The transport whose text has become the event. */
  source?: Transport;
}

/** The call behind each line. */
export const calls: WeakMap<Info, Call> = new WeakMap();

/** Whether a copy of it is as good as the original, which that of an error or another instance is not. */
export function isPlain(info: Info): boolean {
  return Object.getPrototypeOf(info) === Object.prototype;
}
