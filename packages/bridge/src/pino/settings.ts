import { ANY, BOOLEAN, checkOptions, FUNCTION, nullable, type Rules, STRING } from "@trace/core/options";
import { type Levels, STANDARD_LEVELS, toLevels } from "./levels.ts";
import { PinoRedactor } from "./redact.ts";
import { DEFAULT_SERIALIZERS, extendSerializers, type SerializerTable } from "./serializers.ts";
import type { GivenOptions } from "./shape.ts";

type Inherited = "mixin" | "mixinMergeStrategy" | "hooks" | "nestedKey" | "onChild";

/** A logger's resolved options. A child with no options of its own shares its parent's. */
export interface Settings extends Pick<GivenOptions, Inherited> {
  readonly levels: Levels;
  readonly serializers: SerializerTable;
  readonly prefix: string;
  readonly messageKey: string;
  readonly errorKey: string;
  readonly redact: PinoRedactor | undefined;
}

export const DEFAULTS: Settings = {
  levels: STANDARD_LEVELS,
  serializers: DEFAULT_SERIALIZERS,
  prefix: "",
  messageKey: "msg",
  errorKey: "err",
  redact: undefined,
};

const RULES: Rules<GivenOptions> = {
  level: ANY,
  enabled: BOOLEAN,
  customLevels: nullable({
    accepts: (value) => typeof value === "object" && Object.values(value as object).every(Number.isFinite),
    advice: "give a number for each name, such as { notice: 35 }",
  }),
  useOnlyCustomLevels: BOOLEAN,
  serializers: ANY,
  msgPrefix: ANY,
  redact: ANY,
  base: ANY,
  name: STRING,
  mixin: FUNCTION,
  mixinMergeStrategy: FUNCTION,
  hooks: ANY,
  messageKey: STRING,
  errorKey: STRING,
  nestedKey: nullable(STRING),
  onChild: FUNCTION,
};

/** Advice for pino's options about output, which formats and writers handle here. */
const HINTS: Readonly<Record<string, string>> = {
  formatters: "use the options of json()",
  timestamp: "use the time option of the format",
  transport: "use a writer, such as file() or stdout()",
  depthLimit: "use the limits option of the format",
  edgeLimit: "use the limits option of the format",
  levelComparison: "a greater number is always more severe here",
};

/** Throws, naming the option, if any option is not supported. */
export function checkRootOptions(options: GivenOptions): void {
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
  checkOptions<GivenOptions>("pinoLogger", given, RULES, { hints: HINTS });
  checkOptions("pinoLogger: hooks", options.hooks ?? {}, { logMethod: FUNCTION });
}

/** Applies `options` over the parent's settings. Fastify calls this for each request, so keep it cheap. */
export function extend(parent: Settings, options: GivenOptions): Settings {
  if ((options as { formatters?: unknown }).formatters !== undefined) {
    throw new TypeError(`pinoLogger: the option "formatters" is not supported; ${HINTS.formatters}`);
  }
  const { customLevels, serializers, redact } = options;
  const kept = options.useOnlyCustomLevels ? {} : parent.levels.values;
  return {
    levels: customLevels ? toLevels({ ...kept, ...customLevels }) : parent.levels,
    serializers: serializers ? extendSerializers(parent.serializers, serializers) : parent.serializers,
    prefix: parent.prefix + (options.msgPrefix || ""),
    redact: redact ? new PinoRedactor(redact) : parent.redact,
    messageKey: options.messageKey ?? parent.messageKey,
    errorKey: options.errorKey ?? parent.errorKey,
    nestedKey: options.nestedKey ?? parent.nestedKey,
    mixin: options.mixin ?? parent.mixin,
    mixinMergeStrategy: options.mixinMergeStrategy ?? parent.mixinMergeStrategy,
    hooks: options.hooks ?? parent.hooks,
    onChild: options.onChild ?? parent.onChild,
  };
}
