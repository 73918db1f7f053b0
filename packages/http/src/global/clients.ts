import { currentSpan } from "@trace/core";
import { type Call, currentCall, startCall } from "@trace/core/ids";
import type { Rules } from "@trace/core/options";
import { applyInstrumentations, type Undo, undoAll } from "@trace/instrument";
import { CALL_SPAN, TracedCall } from "../client/traced-call.ts";
import { COMMON_RULES, type CommonOptions, resolveSettings } from "../settings.ts";
import { nodeCalls } from "./node-calls.ts";
import { type OpenCall, Receiving } from "./outgoing.ts";
import { undiciCalls } from "./undici-calls.ts";
import { UNDICI_POOLS } from "./undici-pools.ts";

/** The `clients` option of `autoInstrument`, which traces outgoing requests. */
export interface ClientsOptions extends CommonOptions {
  /**
   * The hosts that get the trace's headers, such as `traceparent`: names, patterns such as `"*.internal"`, or regular
   * expressions.
   * @default every host
   */
  readonly propagateTo?: readonly (string | RegExp)[] | undefined;
}

const RULES: Rules<ClientsOptions> = {
  ...COMMON_RULES,
  propagateTo: {
    accepts: (value) =>
      Array.isArray(value) && value.every((host) => typeof host === "string" || host instanceof RegExp),
    advice: 'give a list of hosts, such as ["api.example.com", "*.internal"]',
  },
};

/** The OTLP exporter's own requests are not traced, since each would produce more data to export. */
const EXPORTER = /\bOTel-OTLP-Exporter/;

/**
 * Runs each call of `fetch`, undici, node:http and node:https in a span, and propagates the current trace.
 */
export function traceClients(options: ClientsOptions): Undo {
  const settings = resolveSettings("autoInstrument: clients", options, RULES, "client");
  const { propagateTo } = options;

  const open: OpenCall = ({ method, url, header, isExportedByOthers }) => {
    if (EXPORTER.test(String(header("user-agent")))) return {};
    const opened = openedCall();
    const more = isExportedByOthers ? { "otel.export": false } : undefined;
    const call = opened ? undefined : new TracedCall(settings, method, url, more);
    const shouldPropagate =
      header("traceparent") === undefined && (propagateTo?.some((host) => matchesHost(host, url)) ?? true);
    if (!shouldPropagate) return { call };
    const all = call?.traceHeaders() ?? opened?.headers;
    // The program's own headers stay as they are.
    const added = Object.entries(all ?? {}).filter(([name]) => header(name.toLowerCase()) === undefined);
    return { call, headers: Object.fromEntries(added) };
  };
  const receiving = new Receiving();
  const instrumentations = [nodeCalls(open, receiving), undiciCalls(open, receiving), UNDICI_POOLS];
  return undoAll([applyInstrumentations(instrumentations), receiving.finishAtExit()]);
}

/** The call that `tracedFetch` is making, if the running code is its `fetch`. */
function openedCall(): Call | undefined {
  const span = currentSpan();
  const isCall = span?.metadata.name === CALL_SPAN && !span.ended && span.fields["otel.kind"] === "client";
  return isCall ? startCall(span) : currentCall();
}

function matchesHost(pattern: string | RegExp, url: string): boolean {
  if (!URL.canParse(url)) return false;
  const { hostname, host } = new URL(url);
  if (typeof pattern !== "string") return hostname.search(pattern) >= 0;
  const name = pattern.toLowerCase();
  return name.startsWith("*.") ? hostname.endsWith(name.slice(1)) : name === hostname || name === host;
}
