// Nothing tells a program that an ES module has been evaluated. So a load hook adds one line to the end of each wanted
// file, with which it says so itself. The file keeps its URL, line numbers, live bindings and order of evaluation, which
// a wrapper module in its place would not.
import type { LoadFnOutput } from "node:module";
import { builtin } from "../builtin.ts";
import { locate, sieve, type Wanted } from "./packages.ts";

/** The symbol of the global object that the added line reports to. */
export const REGISTRY = "@trace/instrument/esm";

/** Sets a variable of the module's own scope. Only code in the module can, and only `eval` can do it by name. */
export type Assign = (variable: string, value: unknown) => void;

const LINE = [
  ';import * as __traceExports from "%URL%";',
  `globalThis[Symbol.for("${REGISTRY}")]?.announce(import.meta.url, __traceExports,`,
  '(__traceName, __traceValue) => eval(__traceName + "=__traceValue"));',
].join(" ");

/** Whether the file at a URL is wanted. */
export type IsWanted = (url: string) => boolean;

export function urlTest(wanted: readonly Wanted[]): IsWanted {
  const candidates = sieve(wanted);
  return (url) => {
    if (!url.startsWith("file:")) return false;
    const path = builtin("node:url").fileURLToPath(url);
    return [...candidates(path)].some((one) => locate(path, one)?.isWanted);
  };
}

/** `loaded`, with the line added if it is an ES module that is wanted. */
export function withAnnouncement(url: string, loaded: LoadFnOutput, isWanted: IsWanted): LoadFnOutput {
  if (loaded.format !== "module" || !loaded.source || !isWanted(url)) return loaded;
  const text = typeof loaded.source === "string" ? loaded.source : new TextDecoder().decode(loaded.source);
  // Another copy of the hook may have been here.
  if (text.includes("__traceExports")) return loaded;
  return { ...loaded, source: `${text}\n${LINE.replace('"%URL%"', () => JSON.stringify(url))}\n` };
}
