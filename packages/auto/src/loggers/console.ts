import { bridgeConsole } from "@trace/bridge";
import { type Instrumentation, undoAll } from "@trace/instrument";
import { dropEchoes } from "./echo.ts";

const METHODS = ["error", "warn", "log", "info", "debug"];

const CONSOLE: Instrumentation = {
  name: "node:console",
  patch: () =>
    undoAll([bridgeConsole({ keepPrinted: true }), ...METHODS.map((name) => dropEchoes(console, name))]),
};

/** The console has no fields to tag, and no level. */
export function globalConsole(adopts: boolean): Instrumentation[] {
  return adopts ? [CONSOLE] : [];
}
