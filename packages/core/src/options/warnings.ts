/** A message may quote a name that the program made up, so the number that are remembered has a limit. */
const MAX_WARNINGS = 100;

/**
 * Gives each kind of warning once.
 * @internal
 */
export class Warnings {
  readonly #warn: (message: string) => void;
  readonly #given = new Set<string>();

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** Whether a warning of this kind would still be given. A hot path asks before it builds the message. */
  isNew(kind: string): boolean {
    return !this.#given.has(kind) && this.#given.size < MAX_WARNINGS;
  }

  /** Warns, unless it has already about this kind. By default each message is a kind of its own. */
  once(message: string, kind: string = message): void {
    if (!this.isNew(kind)) return;
    this.#given.add(kind);
    this.#warn(message);
  }
}

const onConsole = /* @__PURE__ */ new Warnings((message) => console.warn(message));

/**
 * Warns on the console about a mistake in the settings. Each message is shown once, since set-up may run for every
 * request.
 * @internal
 */
export function warnOnce(message: string): void {
  onConsole.once(message);
}
