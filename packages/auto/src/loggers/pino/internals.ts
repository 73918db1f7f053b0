/** The public part of a logger. The rest is under symbols. */
export interface Logger {
  readonly levels: { readonly values: Record<string, number>; readonly labels: Record<number, string> };
  readonly levelVal: number;
  /** The function that pino puts in place of each disabled method. */
  readonly silent: unknown;
  isLevelEnabled(name: string): boolean;
  [key: string | symbol]: unknown;
}

const NAMES = ["write", "asJson", "setLevel", "stream", "messageKey", "errorKey"] as const;

/** The prototype of all the loggers of one copy of pino, and that copy's symbols. */
export type Internals = Readonly<Record<(typeof NAMES)[number], symbol>> & { readonly prototype: Logger };

/** Reads them from a logger, since a bundle has no `pino.symbols` within reach. */
export function internalsOf(logger: Logger): Internals {
  const chain = chainOf(logger);
  const all = chain.flatMap((object) => Object.getOwnPropertySymbols(object));
  const named = NAMES.map((name) => [name, all.find(({ description }) => description === `pino.${name}`)]);
  const symbols = Object.fromEntries(named);
  return { ...symbols, prototype: chain.findLast((object) => Object.hasOwn(object, symbols.write)) };
}

/** A logger, the loggers that it is a child of, and their prototypes. */
export function chainOf(logger: Logger | null): Logger[] {
  return logger === null ? [] : [logger, ...chainOf(Object.getPrototypeOf(logger))];
}
