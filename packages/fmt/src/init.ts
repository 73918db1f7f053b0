import { ANY, checkOptions, type Rules, unquote, warnOnce } from "@trace/core/options";
import {
  type Censor,
  EnvFilter,
  type FilterLike,
  type LayerLike,
  type RegistryOptions,
  registry,
} from "@trace/subscriber";
import { type FmtLayerOptions, FORMAT_HINTS, fmtLayer, LAYER_RULES } from "./fmt-layer.ts";
import { type AnyFormatName, isFormatName, unknownFormat } from "./format/to-format.ts";
import { variable } from "./host.ts";

/**
 * The options of `init`: those of `fmtLayer` and `registry`, and a filter.
 *
 * @typeParam Replacement - The type of `redact.censor`. `init` itself takes a string or a function.
 */
export interface InitOptions<Replacement extends string | Censor = string>
  extends FmtLayerOptions,
    RegistryOptions<Replacement> {
  /**
   * Which events and spans to log, such as `"info,db=debug"`.
   * @default the variable TRACE_LOG, or "info"
   */
  readonly filter?: FilterLike | undefined;
  /** More layers, in addition to the one that writes lines. */
  readonly layers?: LayerLike;
}

/** Checks only the options' names. `registry` and `fmtLayer` check their values. */
const RULES: Rules<InitOptions> = {
  filter: { ...ANY, aliases: ["level"] },
  ...LAYER_RULES,
  ansi: { ...ANY, aliases: LAYER_RULES.ansi.aliases },
  layers: ANY,
  redact: ANY,
  onError: ANY,
};

/**
 * Installs a global subscriber that writes to stdout. It reads `TRACE_LOG` (default `info`) and
 * `TRACE_FORMAT` (default `full`), unless the options give a filter or a format.
 *
 * @example
 * init({ format: "json", filter: "info,db=debug" });
 */
export function init(options: InitOptions<string | Censor> = {}): void {
  checkOptions("init", options, RULES, { unknown: "warn", hints: FORMAT_HINTS });
  const { filter, format, writer, ansi, spanEvents, layers, redact, onError } = options;
  registry({ redact, onError })
    .with(filter ?? EnvFilter.fromEnv())
    .with(fmtLayer({ format: format ?? formatFromEnv(), writer, ansi, spanEvents }))
    .with(layers)
    .init();
}

/** An invalid variable is only a warning, as with `TRACE_LOG`, so that a typo does not stop the service. */
function formatFromEnv(): AnyFormatName {
  const name = unquote(variable("TRACE_FORMAT")).toLowerCase() || "full";
  if (isFormatName(name)) return name;
  warnOnce(`TRACE_FORMAT: ${unknownFormat(name)}`);
  return "full";
}
