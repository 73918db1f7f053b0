import { inspect } from "node:util";
import { LevelFilter, type LevelFilterLike, parseLevelFilter } from "@trace/core";

/** What to do to a tracer's calls. */
export interface TransformOptions {
  /** Calls more verbose than this are removed from the build. The default keeps them all. */
  readonly maxLevel?: LevelFilterLike | undefined;
  /** Give each call its file, line and column. The default is true. */
  readonly locations?: boolean | undefined;
  /** Leave the arguments of a disabled call unevaluated. The default is true. */
  readonly guards?: boolean | undefined;
  /** The folder that locations are relative to. The default is the bundler's root, or the working directory. */
  readonly root?: string | undefined;
}

/** The options of `tracePlugin`, for every bundler. */
export interface PluginOptions extends TransformOptions {
  /** Transform only the scripts whose path, with forward slashes, fits. */
  readonly include?: RegExp | undefined;
  /** Leave these alone. The default is everything under `node_modules`; `null` leaves out nothing. */
  readonly exclude?: RegExp | null | undefined;
}

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const DEPENDENCY = /[\\/]node_modules[\\/]/;

const TYPES: Readonly<Record<keyof PluginOptions, string | undefined>> = {
  maxLevel: undefined,
  locations: "Boolean",
  guards: "Boolean",
  root: "String",
  include: "RegExp",
  exclude: "RegExp",
};

/** Throws at the first option that is wrong. */
export function checkOptions(options: PluginOptions): void {
  if (typeOf(options) !== "Object") throw optionError(`got ${inspect(options)}; give an object of options`);
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(TYPES, name)) {
      throw optionError(`unknown option "${name}"; use ${Object.keys(TYPES).join(", ")}`);
    }
    const type = TYPES[name as keyof PluginOptions];
    const isUnset = value === undefined || (value === null && name === "exclude");
    if (type && !isUnset && typeOf(value) !== type) {
      throw optionError(`${name} is ${inspect(value)}; give a ${type}`);
    }
  }
  maxLevelOf(options);
}

export function maxLevelOf({ maxLevel = LevelFilter.TRACE }: TransformOptions): LevelFilter {
  try {
    return parseLevelFilter(maxLevel);
  } catch (error) {
    throw optionError(`maxLevel: ${(error as Error).message}`);
  }
}

/** Whether the plugin is to transform `file`. */
export function selects({ include = SCRIPT, exclude = DEPENDENCY }: PluginOptions, file: string): boolean {
  const path = file.replaceAll("\\", "/");
  return SCRIPT.test(path) && path.search(include) >= 0 && (exclude === null || path.search(exclude) < 0);
}

function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

function optionError(message: string): TypeError {
  return new TypeError(`@trace/unplugin: ${message}`);
}
