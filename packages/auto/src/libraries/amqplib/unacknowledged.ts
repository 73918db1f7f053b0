import type { Job } from "@trace/instrument";

/** What became of a message. Anything but the first is a failure. */
export type Verdict = "acknowledged" | "requeued" | "rejected" | "channel closed";

/** With no prefetch limit, the broker sends every message that it has, and a program may never answer any. */
const MAX_WAITING = 65_535;

/** A job that ends once the message has its verdict and the handler has finished, in either order. */
export class Handling {
  readonly job: Job;
  #verdict: Verdict | undefined;
  #isFinished = false;

  constructor(job: Job) {
    this.job = job;
  }

  decide(verdict: Verdict): void {
    this.#verdict = verdict;
    this.#end();
  }

  finish(): void {
    this.#isFinished = true;
    this.#end();
  }

  /** The handler has thrown. That ends the job at once, since the process may be about to crash. */
  fail(error: unknown): void {
    this.job.fail(error, { outcome: this.#verdict });
  }

  #end(): void {
    if (!this.#isFinished || this.#verdict === undefined) return;
    if (this.#verdict === "acknowledged") this.job.complete();
    else this.fail(undefined);
  }
}

/** One channel's messages that have no verdict yet, by their delivery tags, which only rise. */
export class Unacknowledged {
  readonly #waiting = new Map<number, Handling>();

  add(tag: number, job: Job): Handling {
    const handling = new Handling(job);
    this.#waiting.set(tag, handling);
    // Looking for the first entry of a Map is slow after many deletions, and the tag of the one to drop is known.
    this.#take(tag - MAX_WAITING)?.job.complete({ outcome: "unacknowledged" });
    return handling;
  }

  decide(tag: number, verdict: Verdict): void {
    this.#take(tag)?.decide(verdict);
  }

  decideUpTo(last: number, verdict: Verdict): void {
    for (const tag of this.#waiting.keys()) {
      if (tag > last) return;
      this.decide(tag, verdict);
    }
  }

  #take(tag: number): Handling | undefined {
    const handling = this.#waiting.get(tag);
    this.#waiting.delete(tag);
    return handling;
  }
}
