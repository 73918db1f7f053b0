import { defineConfig } from "tsup";
import { library } from "../../tsup.config.ts";

export default defineConfig(() => {
  const { entry, ...options } = library();
  // The server's thread is a program of its own, which both formats find through `import.meta.url`.
  return { ...options, entry: { ...entry, worker: "src/worker.ts" }, dts: { entry }, shims: true };
});
