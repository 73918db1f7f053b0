import { nearest, quote, unquote, warnOnce } from "@trace/core/options";
import { PARTS } from "../libraries/index.ts";
import { type AutoOptions, LOG_MODES } from "../options.ts";
import { readServers } from "./servers.ts";
import { loadInstrumentations } from "./with.ts";

type Environment = Readonly<Record<string, string | undefined>>;

/**
 * Reads the `TRACE_AUTO_*` variables. An invalid one is only a warning, so that a typo does not stop a
 * service.
 */
export function readVariables(env: Environment): {
  readonly options: AutoOptions;
  readonly logsCrashes: boolean;
} {
  const parts = [...PARTS, "crashes"];
  const disabled = listOf(env.TRACE_AUTO_DISABLE);
  for (const name of disabled.filter((one) => !parts.includes(one))) {
    const meant = nearest(name, parts);
    warnOnce(
      `TRACE_AUTO_DISABLE: unknown part ${quote(name)}; ${meant ? `did you mean "${meant}"?` : `use ${parts.join(", ")}`}`,
    );
  }
  const hosts = env.TRACE_AUTO_PROPAGATE_TO;
  const options: AutoOptions = {
    slowMs: readSlowMs(unquote(env.TRACE_AUTO_SLOW_MS)),
    logs: readLogs(unquote(env.TRACE_AUTO_LOGS)),
    instrumentations: loadInstrumentations(unquote(env.TRACE_AUTO_WITH)),
    servers: readServers(env),
    clients: { propagateTo: unquote(hosts) === "" ? undefined : listOf(hosts) },
    ...Object.fromEntries(PARTS.filter((part) => disabled.includes(part)).map((part) => [part, false])),
  };
  return { options, logsCrashes: !disabled.includes("crashes") };
}

function readSlowMs(text: string): number | undefined {
  if (text === "") return undefined;
  if (Number(text) >= 0) return Number(text);
  warnOnce(`TRACE_AUTO_SLOW_MS: ${quote(text)} is not a number; give milliseconds, such as 250`);
  return undefined;
}

function readLogs(text: string): AutoOptions["logs"] {
  const mode = LOG_MODES.find((one) => one === text.toLowerCase());
  if (text !== "" && !mode) warnOnce(`TRACE_AUTO_LOGS: unknown mode ${quote(text)}; use tag, adopt or off`);
  return mode;
}

function listOf(text: string | undefined): string[] {
  return unquote(text)
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
}
