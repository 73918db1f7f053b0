import { quote, warnOnce } from "@trace/core/options";
import { checkInstrumentation, type Instrumentation } from "@trace/instrument";
import { appRequire } from "../app-require.ts";

const VARIABLE = "TRACE_AUTO_WITH";

/** What to do about each way that `require` can fail on a module that is not broken. */
const ADVICE: Readonly<Record<string, string>> = {
  MODULE_NOT_FOUND: 'install it, or give a path that begins with "./"',
  ERR_PACKAGE_PATH_NOT_EXPORTED: 'give the path of its file, or add a "default" condition to its exports',
  ERR_REQUIRE_ASYNC_MODULE: "take the top-level await out of it",
  ERR_REQUIRE_ESM: "use Node 20.19 or 22.12 or later, or make it CommonJS",
};

/**
 * The default exports of the modules in a list that is separated by commas. They are required, because they have to be
 * there before the program's first import. One that fails gets a warning, and the service starts without it.
 */
export function loadInstrumentations(list: string): Instrumentation[] {
  const names = list.split(",").map((name) => name.trim());
  return names.filter(Boolean).flatMap((name) => {
    try {
      const exports = load(
        name.startsWith("file:") ? process.getBuiltinModule("node:url").fileURLToPath(name) : name,
      );
      const found = [Object(exports).default ?? exports].flat() as Instrumentation[];
      for (const one of found) checkInstrumentation("its default export", one);
      return found;
    } catch (error) {
      const { message = error, code } = Object(error);
      const reason = [String(message).split("\n")[0], ADVICE[code]].filter(Boolean).join("; ");
      warnOnce(`${VARIABLE}: ${quote(name)} is not used: ${reason}`);
      return [];
    }
  });
}

/** A path starts from the working directory, as for `--import`. A package may also be beside the main script. */
function load(name: string): unknown {
  const { resolve } = process.getBuiltinModule("node:path");
  const require = appRequire();
  const paths = [process.cwd(), ...(name.startsWith(".") ? [] : [resolve(process.argv[1] ?? ".", "..")])];
  return require(require.resolve(name, { paths }));
}
