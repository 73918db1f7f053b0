import { mapThrown } from "@trace/core";
import { ANY, checkOptions } from "@trace/core/options";
import { traceClients, traceServers } from "@trace/http/global";
import {
  applyInstrumentations,
  checkInstrumentation,
  safeError,
  type Undo,
  undoAll,
} from "@trace/instrument";
import { LIBRARIES, PARTS } from "./libraries/index.ts";
import { revealNest } from "./libraries/nest.ts";
import { noticesOfUntraced } from "./libraries/untraced.ts";
import { loggers } from "./loggers/index.ts";
import { type AutoOptions, MODULE_RULES, RULES } from "./options.ts";

/** Node's modules that instrumentations use only to reach something else. */
const MEANS: readonly string[] = ["node:console", "node:diagnostics_channel", "node:process"];

/** Holds the undo of the active call. The ESM and CJS builds share it. */
const ACTIVE = Symbol.for("@trace/auto");
const globals = globalThis as { [ACTIVE]?: Undo };

/**
 * Runs each incoming request, outgoing request and database query of the process in a span. A second call
 * replaces the first, including the one that `@trace/auto/register` makes.
 *
 * @returns A function that undoes it.
 *
 * @example
 * init();
 * autoInstrument({ slowMs: 200, servers: { ignore: (req) => req.url === "/health" } });
 */
export function autoInstrument(options: AutoOptions = {}): () => void {
  checkOptions("autoInstrument", options, RULES);
  const {
    servers = true,
    clients = true,
    logs = "tag",
    slowMs,
    modules = {},
    instrumentations = [],
  } = options;
  for (const one of instrumentations) checkInstrumentation("autoInstrument", one);
  const known = [...Object.values(LIBRARIES).flat(), ...loggers("adopt"), ...instrumentations].map(
    ({ name }) => [name, ANY],
  );
  checkOptions("autoInstrument: modules", modules, { ...Object.fromEntries(known), ...MODULE_RULES });
  globals[ACTIVE]?.();

  const notices = noticesOfUntraced(options);
  const chosen = [
    ...PARTS.flatMap((part) => (options[part] === false ? [] : LIBRARIES[part])),
    ...loggers(logs),
    ...instrumentations,
    ...notices,
  ];
  const passed = Object.entries(modules).filter(([name]) => chosen.some((one) => one.name === name));
  const unnamed = [...MEANS, ...notices.map(({ name }) => name)];
  const onFound: AutoOptions["onFound"] = (name, version) => {
    if (!unnamed.includes(name)) options.onFound?.(name, version);
  };
  const undos: Undo[] = [mapThrown(safeError)];
  const undo = undoAll(undos);
  try {
    undos.push(
      applyInstrumentations(chosen, {
        slowMs,
        onFound,
        modules: Object.fromEntries(passed),
        label: "@trace/auto",
      }),
    );
    if (servers) undos.push(traceServers(servers === true ? {} : servers, once(revealNest)));
    if (clients) undos.push(traceClients(clients === true ? {} : clients));
  } catch (error) {
    undo();
    throw error;
  }
  globals[ACTIVE] = undo;
  return undo;
}

function once(fn: () => void): () => void {
  let isFirst = true;
  return () => {
    if (isFirst) fn();
    isFirst = false;
  };
}
