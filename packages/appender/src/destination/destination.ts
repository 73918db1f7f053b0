/** Hears of a failure that does not stop the writing. */
export type Report = (error: Error) => void;

/** Starts background work outside the context of whichever log call set it off. */
export type Detach = <T>(start: () => T) => T;

/**
 * Where encoded records end up. It runs on either thread, so it reads no date itself: it is told the
 * `minute` of the logging thread's clock, counted from the Unix epoch.
 */
export interface Destination {
  /** Opens it ahead of the first write, and throws if it cannot. */
  open(minute: number): void;
  /** Takes whole records, as a `Sink` does. It reports a failure, and never throws. */
  write(bytes: Uint8Array, ends: Uint32Array, minute: number): void;
  /** Opens the path anew. It reports a failure, and never throws. */
  reopen(minute: number): void;
  /** Gives up the descriptor until the next write. */
  release(): void;
  /** Gives up the descriptor, and waits for any work in the background. */
  close(): Promise<void>;
}

/** A report that says what was being done when `cause` was thrown. */
export function failure(doing: string, cause: unknown): Error {
  return new Error(`${doing}: ${(cause as Error).message}`, { cause });
}
