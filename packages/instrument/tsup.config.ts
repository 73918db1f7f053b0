import { defineConfig } from "tsup";
import { library } from "../../tsup.config.ts";

export default defineConfig(() => {
  const { entry, ...options } = library();
  // The loader runs in a thread of Node's, and both formats find it through `import.meta.url`.
  return { ...options, entry: { ...entry, loader: "src/find/loader.ts" }, dts: { entry }, shims: true };
});
