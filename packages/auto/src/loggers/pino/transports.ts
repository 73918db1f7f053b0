// A transport runs in a thread of its own, which we can influence only through the options that it is started with.
// That thread drops a line below the level of every target, so the most verbose targets are started without a level, and
// this thread applies it. When lines are adopted, a target that prints beside one that does not is sent to the null device.
import { patchMethod } from "@trace/instrument";
import { INFO, severityOfName } from "../severity.ts";

/** Asks pino to set `lastLevel` and the like on a destination before each write. */
export const METADATA: unique symbol = Symbol.for("pino.metadata");
export const TRANSPORT: unique symbol = Symbol.for("@trace/auto/pino-transport");

export interface Destination {
  write(line: string): unknown;
  lastLevel?: number | undefined;
  [METADATA]?: boolean;
  [TRANSPORT]?: {
    /** The least level that any of its targets takes. */
    readonly floor: number;
    readonly onlyPrints: boolean;
    /** Writes a line of any level. */
    write(line: string, isAdopted: boolean): unknown;
  };
}

interface Target {
  readonly target?: string;
  readonly options?: { readonly destination?: unknown };
  readonly pipeline?: readonly Target[];
  readonly level?: string | number;
}

/** The options of `pino.transport`. */
export interface TransportOptions extends Target {
  readonly targets?: readonly Target[];
  readonly levels?: Readonly<Record<string, number>> | undefined;
}

/** What decides how a transport is started. */
export interface Circumstances {
  adopts: boolean;
  /** Whether this version of pino applies a level to a list of one target: also the default, only its own, or none. */
  loneLevel: "default" | "own" | "none";
}

/** These print unless they are given a `destination`. */
const PRINTERS = /^pino\/file$|(?:^|[\\/])pino-pretty(?:$|[\\/])/;

/** The options with which to start a transport, and a function to call with the result. */
export function prepareTransport(
  given: TransportOptions,
  { adopts, loneLevel }: Circumstances,
): [TransportOptions, (stream: Destination) => void] {
  const targets = given.targets ?? [given];
  const levelOf = ({ level }: Target): number =>
    typeof level === "string" ? (given.levels?.[level] ?? standardLevel(level)) : (level ?? INFO);
  const isLoneLevelUsed = loneLevel === "default" || (loneLevel === "own" && targets[0]?.level != null);
  const hasLevels = given.targets !== undefined && (targets.length > 1 || isLoneLevelUsed);
  const floor = hasLevels ? Math.min(...targets.map(levelOf)) : -Infinity;
  const onlyPrints = targets.every(prints);
  const mutes = adopts && !onlyPrints && targets.some(prints);
  const changed = targets
    .map((one) => (levelOf(one) === floor && floor > 0 && floor < Infinity ? { ...one, level: 0 } : one))
    .map((one) => (mutes && prints(one) ? muted(one) : one));

  function watch(stream: Destination): void {
    const send = stream.write.bind(stream);
    function write(line: string, isAdopted: boolean): unknown {
      if (mutes && !isAdopted) process.stdout.write(line);
      return send(line);
    }
    Object.defineProperty(stream, TRANSPORT, { value: { floor, onlyPrints, write } });
    if (!hasLevels) return;
    stream[METADATA] = true;
    // This is never undone, since the thread cannot be given its options again.
    patchMethod(stream, "write", (_write, _self, [line]) => {
      const { lastLevel = floor } = stream;
      stream.lastLevel = undefined;
      return lastLevel < floor || write(line as string, false);
    });
  }
  return [hasLevels ? { ...given, targets: changed } : given, watch];
}

function standardLevel(name: string): number {
  return (/^(?:trace|debug|info|warn|error|fatal)$/.test(name) && severityOfName(name)) || Infinity;
}

function prints({ pipeline, target = "", options }: Target): boolean {
  if (pipeline) return pipeline.slice(-1).some(prints);
  const destination = options?.destination ?? (PRINTERS.test(target) ? 1 : undefined);
  return [1, 2, "1", "2"].includes(destination as number);
}

function muted(one: Target): Target {
  const { pipeline, options } = one;
  if (pipeline) return { ...one, pipeline: [...pipeline.slice(0, -1), ...pipeline.slice(-1).map(muted)] };
  return { ...one, options: { ...options, destination: process.getBuiltinModule("node:os").devNull } };
}
