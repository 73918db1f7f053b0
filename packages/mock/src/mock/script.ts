import type { Bindings } from "../expected/pattern.ts";
import type { Notification } from "../trace/captured.ts";
import { indented, showNotification } from "../trace/text.ts";
import { type CallSite, failureAt } from "./call-site.ts";

/** One expectation of a mock. */
export interface Step<N extends Notification = Notification> {
  readonly kind: N["kind"];
  readonly text: string;
  readonly site: CallSite;
  /** Called only with a notification of this kind. */
  differences(notification: N, bindings: Bindings): string[];
}

/** All that a mock was told to expect. */
export interface Script {
  readonly name: string;
  readonly steps: readonly Step[];
  /** Where `only()` was called, if it was. */
  readonly only: CallSite | undefined;
}

interface Mismatch {
  /** Undefined if nothing more was expected. */
  readonly step: Step | undefined;
  /** The place of the offending notification in the trace, or -1 if it never came. */
  readonly position: number;
  readonly differences: readonly string[];
}

/** How many notifications a report shows before, and after, the one at fault. */
const SHOWN = 30;

/** Follows one trace through a script, and keeps the first mismatch. */
export class ScriptRun {
  readonly #script: Script;
  readonly #mentioned: ReadonlySet<Notification["kind"]>;
  readonly #bindings: Bindings = new Map();
  readonly #trace: { readonly text: string; matched: boolean }[] = [];
  #next = 0;
  #mismatch: Mismatch | undefined;

  constructor(script: Script) {
    this.#script = script;
    this.#mentioned = new Set(script.steps.map(({ kind }) => kind));
  }

  hear(notification: Notification): void {
    const { kind } = notification;
    if (kind === "onRegisterDispatch" && !this.#mentioned.has(kind)) return;
    const line = { text: showNotification(notification), matched: false };
    const position = this.#trace.push(line) - 1;
    if (this.#mismatch !== undefined) return;

    const step = this.#script.steps[this.#next];
    if (step?.kind === kind) {
      // Moved on first, in case a predicate logs.
      this.#next++;
      const differences = step.differences(notification, this.#bindings);
      line.matched = differences.length === 0;
      if (!line.matched) this.#mismatch = { step, position, differences };
    } else if (step ? this.#isOutOfTurn(kind) : this.#isSurplus(kind)) {
      this.#mismatch = { step, position, differences: [] };
    }
  }

  /** The error for the first mismatch or unmet expectation, if there is one. */
  failure(): Error | undefined {
    const { name, steps, only } = this.#script;
    const unmet = steps[this.#next];
    const mismatch = this.#mismatch ?? (unmet && { step: unmet, position: -1, differences: [] });
    if (mismatch === undefined) return undefined;
    const { step, position, differences } = mismatch;
    const which = step && `expectation ${steps.indexOf(step) + 1} of ${steps.length}`;
    const paragraphs = [
      `${name}: ${which ? `${which} was not met` : "more happened than only() allows"}`,
      indented([
        `expected: ${step?.text ?? "nothing more"}`,
        `actual:   ${this.#trace[position]?.text ?? "nothing more"}`,
      ]),
      indented(differences),
      `The trace so far:\n${indented(this.#excerpt(position))}`,
    ];
    return failureAt(step?.site ?? (only as CallSite), paragraphs.filter(Boolean).join("\n\n"));
  }

  #isOutOfTurn(kind: Notification["kind"]): boolean {
    return kind === "event" || ((kind === "enter" || kind === "exit") && this.#mentioned.has(kind));
  }

  #isSurplus(kind: Notification["kind"]): boolean {
    const counts = kind === "event" || kind === "newSpan" || this.#mentioned.has(kind);
    return counts && this.#script.only !== undefined;
  }

  #excerpt(position: number): string[] {
    const { length } = this.#trace;
    if (length === 0) return ["(empty)"];
    const centre = position < 0 ? length : position;
    const start = Math.max(0, centre - SHOWN);
    const end = Math.min(length, centre + SHOWN + 1);
    const lines = this.#trace
      .slice(start, end)
      .map(({ text, matched }, index) => `${start + index === position ? "✗" : matched ? "✓" : " "} ${text}`);
    if (start > 0) lines.unshift(`… ${start} earlier`);
    if (end < length) lines.push(`… ${length - end} later`);
    return lines;
  }
}
