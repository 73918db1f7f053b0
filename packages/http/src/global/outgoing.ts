import type { Undo } from "@trace/instrument";
import type { TracedCall } from "../client/traced-call.ts";

/** A request that is about to be sent. */
export interface Outgoing {
  readonly method: string;
  readonly url: string;
  /** A header's value. `name` is in lower case. */
  header(name: string): unknown;
  /** Whether OpenTelemetry has a span of its own for it. */
  readonly isExportedByOthers: boolean;
}

/** A request's span, if it needs one, and the headers to add to it. */
export interface Opened {
  readonly call?: TracedCall | undefined;
  readonly headers?: Readonly<Record<string, string>> | undefined;
}

export type OpenCall = (request: Outgoing) => Opened;

/**
 * The calls whose response has begun. One whose body the program never reads may stay that way until the process
 * exits, and still gets its line then.
 */
export class Receiving {
  readonly #calls = new Set<TracedCall>();
  /** The size at which to drop the calls that have ended. */
  #limit = 16;

  add(call: TracedCall, status: number | undefined): void {
    call.answered(status);
    if (this.#calls.add(call).size < this.#limit) return;
    for (const one of this.#calls) if (one.ended) this.#calls.delete(one);
    this.#limit = Math.max(16, this.#calls.size * 2);
  }

  /** Runs ahead of the listeners that flush the writers. */
  finishAtExit(): Undo {
    const finish = (): void => {
      for (const call of this.#calls) call.finish();
    };
    process.prependListener("exit", finish);
    return () => void process.off("exit", finish);
  }
}
