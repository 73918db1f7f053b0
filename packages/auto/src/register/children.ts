import type { SpawnOptions } from "node:child_process";
import { patchMethod } from "@trace/instrument";

/** What every asynchronous function of node:child_process passes to `ChildProcess.prototype.spawn`. */
interface Launch {
  readonly args?: readonly string[];
  readonly envPairs?: readonly string[];
}

/** An option with which Node may be given the flag. */
const PRELOAD = /(?:^|[\s"'=])(?:--import|--require|-r)\b/;

/**
 * Sets an environment variable, also for a child that is given an `env` of its own but may still be traced, as by
 * the `execArgv` that `fork` passes on. The `env` of any other child stays as the program wrote it.
 */
export function exportToChildren(name: string, value: string): void {
  process.env[name] = value;
  const childProcess = process.getBuiltinModule("node:child_process");

  patchMethod(childProcess.ChildProcess.prototype, "spawn", (spawn, self, given) => {
    const launch = given[0] as Launch | undefined;
    const { args, envPairs } = launch ?? {};
    if (!Array.isArray(envPairs) || envPairs.some((pair) => pair.startsWith(`${name}=`))) {
      return spawn.apply(self, given);
    }
    const nodeOptions = envPairs.find((pair) => pair.startsWith("NODE_OPTIONS="));
    const added = hasPreload([args, nodeOptions]) ? [`${name}=${value}`] : [];
    return spawn.call(self, { ...launch, envPairs: [...envPairs, ...added] });
  });

  for (const method of ["spawnSync", "execSync", "execFileSync"]) {
    patchMethod(childProcess, method, (run, self, args) => {
      const withVariable = args.map((arg) => {
        const env = (arg as SpawnOptions | undefined)?.env;
        if (typeof env !== "object" || env === null || name in env) return arg;
        // Node also passes on what `env` inherits.
        const extended = { __proto__: env, [name]: value };
        return hasPreload([...args, env.NODE_OPTIONS]) ? { ...(arg as SpawnOptions), env: extended } : arg;
      });
      return run.apply(self, withVariable);
    });
  }
  process.getBuiltinModule("node:module").syncBuiltinESMExports();
}

function hasPreload(words: readonly unknown[]): boolean {
  return words.flat().some((word) => typeof word === "string" && PRELOAD.test(word));
}
