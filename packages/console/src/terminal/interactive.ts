import type { Settings } from "../options.ts";
import { Session } from "../session.ts";
import { App } from "./app.ts";
import { Screen } from "./screen.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** How often the header's "no update for" is brought up to date. */
const TICK_MS = 1000;

/** Takes over the terminal until the user quits. However that happens, the terminal is given back. */
export async function runInteractive(settings: Settings): Promise<void> {
  let quit!: () => void;
  let fail!: (error: unknown) => void;
  const ended = new Promise<void>((resolve, reject) => {
    quit = resolve;
    fail = reject;
  });
  const guarded = (action: () => void): void => {
    try {
      action();
    } catch (error) {
      fail(error);
    }
  };

  let isOpen = true;
  let isFrameDue = false;
  function draw(): void {
    isFrameDue = false;
    if (isOpen)
      screen.draw(app.render(screen.width, screen.height).map((line) => settings.theme.paint(line)));
  }
  /** Keys and updates that arrive together cost one frame. */
  function requestFrame(): void {
    if (!isFrameDue) setImmediate(guarded, draw);
    isFrameDue = true;
  }

  const session = new Session(settings.address, settings, requestFrame);
  const app = new App(session, settings);
  const screen = new Screen({
    key: (name) => guarded(() => (app.press(name) === "quit" ? quit() : requestFrame())),
    invalidated: requestFrame,
  });
  const ticker = setInterval(requestFrame, TICK_MS);
  for (const signal of SIGNALS) process.on(signal, quit);
  process.stdin.on("end", quit);
  session.run().catch(fail);
  requestFrame();
  try {
    await ended;
  } finally {
    isOpen = false;
    clearInterval(ticker);
    await session.close();
    for (const signal of SIGNALS) process.off(signal, quit);
    process.stdin.off("end", quit);
    screen.close();
  }
}
