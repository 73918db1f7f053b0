import { defineConfig } from "tsup";
import { library, pathAsUrl } from "../../tsup.config.ts";

export default defineConfig(() => {
  const { entry, ...options } = library();
  return {
    ...options,
    ...pathAsUrl,
    // The loader runs in a thread of Node's, and is found beside the file that registers it.
    entry: { ...entry, loader: "src/find/loader.ts" },
    dts: { entry },
  };
});
