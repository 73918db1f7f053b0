import { PassThrough } from "node:stream";
import terminalKit, { type Terminal } from "terminal-kit";

const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";

/** Other names that terminals give to the same keys. */
const ALIASES = new Map([
  ["KP_ENTER", "ENTER"],
  ["CTRL_J", "ENTER"],
]);

export interface ScreenListener {
  key(name: string): void;
  /** What was drawn is no longer there, or no longer fits. */
  invalidated(): void;
}

/** The whole terminal, from construction until `close`. */
export class Screen {
  readonly #terminal: Terminal;
  readonly #input = new PassThrough();
  #drawn: readonly string[] = [];

  // terminal-kit loops for ever on a byte that is not valid UTF-8, so it gets its input decoded and encoded again.
  readonly #forward = (text: string): void => void this.#input.write(text);

  constructor(listener: ScreenListener) {
    const { stdin, stdout } = process;
    this.#terminal = terminalKit.createTerminal({
      stdin: this.#input,
      stdout,
      generic: "xterm",
      appId: "xterm",
      appName: "xterm",
    });
    const invalidate = (): void => {
      this.#drawn = [];
      listener.invalidated();
    };
    this.#terminal.on("resize", invalidate);
    this.#terminal.on("key", (name: string) =>
      name === "CTRL_L" ? invalidate() : listener.key(ALIASES.get(name) ?? name),
    );
    stdin.setRawMode(true).setEncoding("utf8").on("data", this.#forward).resume();
    this.#terminal.grabInput(true);
    this.#terminal.alternateScreenBuffer(true);
    this.#terminal.hideCursor(true);
    // Should the terminal think a character wider than we do, the line is cut and does not spill into the next.
    stdout.write(WRAP_OFF);
  }

  get width(): number {
    return process.stdout.columns || 80;
  }

  get height(): number {
    return process.stdout.rows || 24;
  }

  /** Rewrites the lines that differ from the last frame, in one write, so that nothing flickers. */
  draw(lines: readonly string[]): void {
    const { str } = this.#terminal;
    const changes = lines.map((line, row) =>
      line === this.#drawn[row] ? "" : `${str.moveTo(1, row + 1)}${str.eraseLine()}${line}`,
    );
    this.#drawn = lines;
    process.stdout.write(changes.join(""));
  }

  /** Leaves the terminal as it was found. */
  close(): void {
    this.#terminal.removeAllListeners("resize");
    this.#terminal.grabInput(false);
    process.stdout.write(WRAP_ON);
    this.#terminal.hideCursor(false);
    this.#terminal.alternateScreenBuffer(false);
    process.stdin.off("data", this.#forward).setRawMode(false).pause();
  }
}
