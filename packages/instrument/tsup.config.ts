import { defineConfig } from "tsup";
import { library } from "../../tsup.config.ts";

export default defineConfig(() => {
  const { entry, ...options } = library();
  return {
    ...options,
    // The loader runs in a thread of Node's, and is found beside the file that registers it.
    entry: { ...entry, loader: "src/find/loader.ts" },
    dts: { entry },
    // tsup's own shim would run at import, and throw in a host that has no `__filename`.
    esbuildOptions(build, { format }): void {
      if (format === "cjs") build.define = { ...build.define, "import.meta.url": "__filename" };
    },
  };
});
