import { DEBUG, floorInSpan, INFO, severityOfName } from "../severity.ts";
import type { Logger, Transport } from "./internals.ts";

/** A level with an unknown name counts as the next less severe one that is known. */
export function severityOf({ levels }: Logger, name: string): number {
  const own = severityOfName(name);
  if (own !== undefined) return own;
  const known = Object.keys(levels).filter((other) => severityOfName(other) !== undefined);
  const below = known.filter((other) => Number(levels[other]) >= Number(levels[name]));
  return known.length === 0 ? INFO : Math.max(DEBUG, ...below.map((other) => severityOfName(other) ?? DEBUG));
}

/** Whether a transport's level, or else the logger's, lets a line through. */
export function takes(logger: Logger, transport: Transport, name: string): boolean {
  return !transport.silent && rankOf(logger, transport) >= Number(logger.levels[name]);
}

/**
 * The transports that take a line only because a span directive enables it: those that take the logger's own level, or
 * else the most verbose. So a file for errors gets no debug lines.
 */
export function transportsBySpan(logger: Logger, name: string): Transport[] {
  const floor = floorInSpan();
  if (floor === Infinity || logger.silent || !(name in logger.levels) || severityOf(logger, name) < floor)
    return [];
  const open = logger.transports.filter((one) => !one.silent && rankOf(logger, one) >= 0);
  const least = Math.min(
    logger.levels[logger.level] ?? Infinity,
    Math.max(...open.map((one) => rankOf(logger, one))),
  );
  return open.filter((one) => rankOf(logger, one) >= least && !takes(logger, one, name));
}

/** NaN for a level that the logger lacks, such as `silent`, with which winston writes nothing. */
function rankOf(logger: Logger, transport: Transport): number {
  const name = transport.level || logger.level;
  return name ? Number(logger.levels[name]) : Infinity;
}
