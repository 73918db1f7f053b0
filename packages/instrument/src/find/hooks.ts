// How to get at an ES module's source before Node compiles it. That depends on the release.
import type { LoadFnOutput } from "node:module";
import { callerOf } from "@trace/core";
import { builtin } from "../builtin.ts";
import { patchMethod } from "../patch/method.ts";
import { type Undo, undoAll } from "../patch/undo.ts";
import { urlTest, withAnnouncement } from "./announce.ts";
import type { Wanted } from "./packages.ts";
import { isInRange } from "./versions.ts";

/** `module.registerHooks`, which the types of Node 20 lack. */
interface SyncHooks {
  registerHooks(hooks: {
    load(url: string, context: object, next: (url: string, context: object) => LoadFnOutput): LoadFnOutput;
  }): { deregister(): void };
}

/** Where `registerHooks` is safe. In earlier releases, any such hook can break the `import` of a CommonJS file. */
const HAS_SYNC_HOOKS: readonly string[] = [">=22.22.3 <23", ">=24.11.1 <25", ">=25.1"];

/** Where Node's loader reads each module with the `readFile` of node:fs/promises. */
const READS_WITH_PROMISES = ">=20 <22.13";

/** Makes each wanted ES module announce itself. Throws if it cannot. */
export function addHook(wanted: readonly Wanted[]): Undo {
  const { node, bun, deno } = process.versions;
  // Bun ignores such hooks. With any, Deno can no longer require a JSON file.
  if (bun ?? deno) throw new Error("this runtime has no hook for that");
  if (HAS_SYNC_HOOKS.some((range) => isInRange(node, range))) return addSyncHook(wanted);
  if (isInRange(node, READS_WITH_PROMISES) && !hasLoaderThread()) return watchReads(wanted);
  addThreadHook(wanted);
  return () => {};
}

function addSyncHook(wanted: readonly Wanted[]): Undo {
  const isWanted = urlTest(wanted);
  const hooks = (builtin("node:module") as unknown as SyncHooks).registerHooks({
    load: (url, context, next) => withAnnouncement(url, next(url, context), isWanted),
  });
  return () => hooks.deregister();
}

/** Such a hook cannot be removed. The line that it adds changes nothing by itself. */
function addThreadHook(wanted: readonly Wanted[]): void {
  // In the CommonJS build this is a path.
  const here = import.meta.url;
  const parent = here.startsWith("file:") ? here : builtin("node:url").pathToFileURL(here);
  builtin("node:module").register("./loader.js", parent, { data: wanted });
}

/** Whether a tool such as tsx has registered hooks, so that modules are read in their thread. */
function hasLoaderThread(): boolean {
  const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };
  return moduleLoadList.includes("NativeModule internal/modules/esm/hooks");
}

/**
 * A thread for hooks takes longer to start than most programs, and slows every `import`. So this changes what the
 * loader reads instead, until something else starts that thread.
 */
function watchReads(wanted: readonly Wanted[]): Undo {
  const Module = builtin("node:module");
  const isWanted = urlTest(wanted);
  const undo = undoAll([
    patchMethod(builtin("node:fs").promises, "readFile", (read, self, args, callee) => {
      const reading = read.apply(self, args) as Promise<Uint8Array>;
      const [url] = args;
      if (!(url instanceof URL) || !isWanted(url.href)) return reading;
      if (callerOf(callee)?.file !== "node:internal/modules/esm/load") return reading;
      return reading.then(
        (source) => withAnnouncement(url.href, { format: formatOf(source), source }, isWanted).source,
      );
    }),
    patchMethod(Module, "register", (register, self, args) => {
      undo();
      addThreadHook(wanted);
      return register.apply(self, args);
    }),
  ]);
  Module.syncBuiltinESMExports();
  return undo;
}

/** The loader has not decided yet. A file that exports anything with `export` does not compile as a function. */
function formatOf(source: Uint8Array): "module" | "commonjs" {
  try {
    builtin("node:vm").compileFunction(new TextDecoder().decode(source));
    return "commonjs";
  } catch {
    return "module";
  }
}
